<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The property is required. */
#[\Attribute(\Attribute::TARGET_PROPERTY)]
final class Required
{
}
