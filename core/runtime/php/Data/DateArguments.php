<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Gives the dates in an argument, or in its lists and maps, the class that the getter has. A model with filters takes
 * a DateTime for a filter's result, and any other date for its text.
 *
 * @internal
 */
final class DateArguments
{
    public static function mutable(mixed $value): mixed
    {
        if (\is_array($value)) {
            return \array_map(self::mutable(...), $value);
        }

        return $value instanceof \DateTimeImmutable ? \DateTime::createFromImmutable($value) : $value;
    }

    public static function immutable(mixed $value): mixed
    {
        if (\is_array($value)) {
            return \array_map(self::immutable(...), $value);
        }

        return $value instanceof \DateTime ? \DateTimeImmutable::createFromMutable($value) : $value;
    }
}
