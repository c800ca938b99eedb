<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The schema, as JSON text. */
#[\Attribute(\Attribute::TARGET_CLASS | \Attribute::TARGET_PROPERTY)]
final class JsonSchema
{
    public function __construct(public readonly string $schema)
    {
    }
}
