<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The schema is marked as deprecated. */
#[\Attribute(\Attribute::TARGET_CLASS | \Attribute::TARGET_PROPERTY)]
final class Deprecated
{
}
