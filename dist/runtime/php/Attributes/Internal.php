<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** A model's own bookkeeping, which is no part of its data. */
#[\Attribute(\Attribute::TARGET_PROPERTY)]
final class Internal
{
}
