<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Data\Equality;

/**
 * What a field of a form can stand for. Each method gives null if it stands for nothing of the kind.
 *
 * @internal
 */
final class Readings
{
    private const MAX_INDEX = 9999;

    private const BOOLEANS = ['true' => true, '1' => true, 'on' => true, 'false' => false, '0' => false, 'off' => false];

    /** @param array<array-key, string> $types As messages name them. The value is of none. */
    public static function ofTypes(mixed $value, array $types): mixed
    {
        $takes = static fn (string $type): bool => \in_array($type, $types, true);
        if ($value === '') {
            return Absent::Value;
        }

        return ($takes('int') || $takes('float') ? self::number($value) : null)
            ?? ($takes('bool') ? self::boolean($value) : null)
            ?? ($takes('object') ? self::object($value) : null)
            ?? ($takes('array') ? self::list($value) : null);
    }

    /** @param list<mixed> $allowed The value is none of them. */
    public static function among(mixed $value, array $allowed): mixed
    {
        foreach ([self::number($value), self::boolean($value)] as $reading) {
            if ($reading !== null && Equality::isAmong($reading, $allowed)) {
                return $reading;
            }
        }

        return $value === '' && \array_filter($allowed, \is_string(...)) === [] ? Absent::Value : null;
    }

    public static function json(string $text): mixed
    {
        $value = \json_decode($text, false, 64);

        return \json_encode($value) === false ? null : $value;
    }

    private static function number(mixed $value): int|float|null
    {
        $number = \is_string($value) && \is_numeric($value) && \trim($value) === $value ? $value + 0 : null;

        return $number !== null && \is_finite($number) ? $number : null;
    }

    /** A checkbox often follows a hidden field of its name, so the last text counts. */
    private static function boolean(mixed $value): ?bool
    {
        $text = \is_array($value) ? \end($value) : $value;

        return \is_string($text) ? self::BOOLEANS[\strtolower($text)] ?? null : null;
    }

    private static function object(mixed $value): ?\stdClass
    {
        $object = \is_string($value) ? self::json($value) : (\is_array($value) ? (object) $value : null);

        return $object instanceof \stdClass ? $object : null;
    }

    /** @return list<mixed>|null Indexes may have gaps, and come in any order. */
    private static function list(mixed $value): ?array
    {
        if (!$value instanceof \stdClass) {
            return $value === null ? null : [$value];
        }
        $members = (array) $value;
        $indexes = \array_filter(\array_keys($members), \is_int(...));
        if ($indexes === []) {
            return [$value];
        }
        \ksort($members);

        return \count($indexes) === \count($members) && \min($indexes) >= 0 && \max($indexes) <= self::MAX_INDEX
            ? \array_values($members)
            : null;
    }
}
