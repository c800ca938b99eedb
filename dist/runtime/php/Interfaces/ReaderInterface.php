<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

/**
 * Tells static analysis what a class reads, where that is not an instance of the class itself.
 *
 * @internal
 * @template-covariant TValue
 */
interface ReaderInterface
{
}
