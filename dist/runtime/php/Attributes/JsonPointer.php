<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** Where the schema stands in its document. */
#[\Attribute(\Attribute::TARGET_CLASS | \Attribute::TARGET_PROPERTY)]
final class JsonPointer
{
    public function __construct(public readonly string $pointer)
    {
    }
}
