<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Model;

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
        return Json::parse($json);
    }

    public static function encode(mixed $value): string
    {
        return \json_encode(Json::encodable(self::data($value, null)), self::FLAGS | \JSON_PRESERVE_ZERO_FRACTION);
    }

    public static function areEqual(string $first, string $second): bool
    {
        $canonical = static fn (string $json): string => \json_encode(Json::encodable(self::sorted(Json::parse($json))), self::FLAGS);
        try {
            return $canonical($first) === $canonical($second);
        } catch (\JsonException) {
            // A column that holds broken JSON can still be overwritten.
            return false;
        }
    }

    /** @param mixed $output The output at the same place. It tells how a filter's result is written. */
    private static function data(mixed $value, mixed $output): mixed
    {
        if ($value instanceof Model) {
            return self::data(Model::dataOf($value), $value instanceof \JsonSerializable ? $value->jsonSerialize() : null);
        }
        if (\is_array($value) || $value instanceof \stdClass) {
            $members = (array) $value;
            $outputs = (array) $output;
            foreach ($members as $key => $member) {
                $members[$key] = self::data($member, $outputs[$key] ?? null);
            }

            return \is_array($value) ? $members : (object) $members;
        }
        if (\is_object($value) && !$value instanceof \BackedEnum) {
            return $output ?? throw new \LogicException('A ' . $value::class . ' cannot be stored as JSON.');
        }

        return $value;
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
