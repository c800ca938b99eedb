<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Modelwright\Runtime\Interfaces\JSONModelInterface;

/**
 * The JSON in a column. It is a model's data and not its output, which may lack the `writeOnly` properties.
 *
 * @internal
 */
final class StoredJson
{
    private const FLAGS = \JSON_UNESCAPED_SLASHES | \JSON_UNESCAPED_UNICODE | \JSON_THROW_ON_ERROR;

    public static function decode(string $json): mixed
    {
        return \json_decode($json, flags: \JSON_THROW_ON_ERROR);
    }

    public static function encode(mixed $value): string
    {
        return \json_encode(self::data($value, null), self::FLAGS | \JSON_PRESERVE_ZERO_FRACTION);
    }

    public static function areEqual(string $first, string $second): bool
    {
        $canonical = static fn (string $json): string => \json_encode(self::sorted(\json_decode($json)), self::FLAGS);

        return $canonical($first) === $canonical($second);
    }

    /** @param mixed $output The output at the same place. It tells which arrays are objects, and how a filter's result is written. */
    private static function data(mixed $value, mixed $output): mixed
    {
        if ($value instanceof JSONModelInterface) {
            return (object) self::data($value->getRawModelDataInput(), $value instanceof \JsonSerializable ? $value->jsonSerialize() : null);
        }
        if (\is_object($value) && !$value instanceof \BackedEnum) {
            return $output ?? throw new \LogicException('A ' . $value::class . ' cannot be stored as JSON.');
        }
        if (!\is_array($value)) {
            return $value;
        }
        $outputs = (array) $output;
        foreach ($value as $key => $member) {
            $value[$key] = self::data($member, $outputs[$key] ?? null);
        }

        return $output instanceof \stdClass ? (object) $value : $value;
    }

    private static function sorted(mixed $value): mixed
    {
        if (!$value instanceof \stdClass) {
            return \is_array($value) ? \array_map(self::sorted(...), $value) : $value;
        }
        $members = \array_map(self::sorted(...), (array) $value);
        \ksort($members, \SORT_STRING);

        return (object) $members;
    }
}
