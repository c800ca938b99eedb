<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Attributes;

/** The class whose fromJson() gives the models of an interface. A constant would clash in a model with two interfaces. */
#[\Attribute(\Attribute::TARGET_CLASS)]
final class ReadBy
{
    /** @param class-string $class */
    public function __construct(public readonly string $class)
    {
    }
}
