<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The schema marks the property as readOnly. */
#[\Attribute(\Attribute::TARGET_PROPERTY)]
final class ReadOnlyProperty
{
}
