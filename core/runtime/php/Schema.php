<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Validation\Validates;

/**
 * The base of the generated classes that are no model.
 *
 * @internal
 */
abstract class Schema
{
    use Validates;

    /** @var bool */
    protected const COLLECTS_ERRORS = true;

    /** @var list<string> The classes that filters give, and that may therefore stand in the data. */
    protected const TRANSFORMED = [];

    /** It has no instances: call fromJson() or fromValue(). */
    protected function __construct()
    {
    }
}
