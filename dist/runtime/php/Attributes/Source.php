<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The document that the schema stands in. */
#[\Attribute(\Attribute::TARGET_CLASS)]
final class Source
{
    public function __construct(public readonly string $source)
    {
    }
}
