<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The property's name in the schema and in the data. */
#[\Attribute(\Attribute::TARGET_PROPERTY)]
final class SchemaName
{
    public function __construct(public readonly string $name)
    {
    }
}
