<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Operations on values as json_decode() gives them.
 *
 * @internal
 */
final class Json
{
    public const MAX_DEPTH = 512;

    /** json_decode() counts the values in the innermost array as a level. */
    private const DECODING_DEPTH = self::MAX_DEPTH + 1;

    /**
     * False while no model can have a key that starts with NUL, which spares toJSON() the search for one. json_decode()
     * refuses such a key, so it comes only through parse(), Input or unserialize(), and each of them sets this.
     */
    public static bool $hasMetOddKeys = false;

    /** @throws \JsonException */
    public static function parse(string $json): mixed
    {
        try {
            return \json_decode($json, false, self::DECODING_DEPTH, \JSON_THROW_ON_ERROR);
        } catch (\JsonException $refusal) {
            return self::decodeOddKeys($json, $refusal);
        }
    }

    /** Decodes a text that json_decode() refused only because a key starts with NUL. */
    private static function decodeOddKeys(string $json, \JsonException $refusal): mixed
    {
        if ($refusal->getCode() !== \JSON_ERROR_INVALID_PROPERTY_NAME) {
            throw $refusal;
        }
        self::$hasMetOddKeys = true;
        $marked = \preg_replace('/"((?:[^"\\\\]++|\\\\.)*+"\s*+(?:(?=:)|(*SKIP)(*FAIL)))/s', '"k$1', $json);

        return self::unmarked(\json_decode($marked ?? throw $refusal, false, self::DECODING_DEPTH, \JSON_THROW_ON_ERROR));
    }

    /** json_encode() drops a key that starts with NUL from an object, but not from an array. Such an object becomes one. */
    public static function encodable(mixed $value): mixed
    {
        try {
            // This finds every such key faster than a loop would.
            $isSuspect = \str_contains(\serialize($value), ":\"\0");
        } catch (\Exception) {
            $isSuspect = true;
        }

        return $isSuspect ? self::withObjectsAsArrays($value) : $value;
    }

    /** The value with its objects as arrays. */
    public static function plain(mixed $value): mixed
    {
        if (!\is_array($value) && !$value instanceof \stdClass) {
            return $value;
        }
        $members = (array) $value;
        foreach ($members as $key => $member) {
            if (!\is_scalar($member)) {
                $members[$key] = self::plain($member);
            }
        }

        return $members;
    }

    /**
     * @template K of array-key
     * @param array<K, mixed>|\stdClass $value
     * @return ($value is list ? list<mixed> : array<array-key, mixed>)
     */
    public static function plainArray(array|\stdClass $value): array
    {
        $members = (array) $value;
        foreach ($members as $key => $member) {
            if (!\is_scalar($member)) {
                $members[$key] = self::plain($member);
            }
        }

        return $members;
    }

    /** About the length of the value's JSON text. Past `$limit` it stops counting. */
    public static function weigh(mixed $value, int $limit = \PHP_INT_MAX): int
    {
        $weight = 8 + (\is_string($value) ? \strlen($value) : 0);
        foreach (\is_array($value) || $value instanceof \stdClass ? (array) $value : [] as $key => $member) {
            $weight += (\is_string($key) ? \strlen($key) : 0) + (\is_int($member) ? 8 : self::weigh($member, $limit - $weight));
            if ($weight > $limit) {
                break;
            }
        }

        return $weight;
    }

    /** The name that messages give to the value's type. */
    public static function typeOf(mixed $value): string
    {
        return \is_object($value) ? 'object' : \get_debug_type($value);
    }

    /** @param string $type A name as messages give it; `float` stands for any number. */
    public static function isOfType(mixed $value, string $type): bool
    {
        return match ($type) {
            'float' => \is_int($value) || \is_float($value),
            'int' => \is_int($value) || Number::isWhole($value),
            default => self::typeOf($value) === $type,
        };
    }

    /** A value of the schema as a message quotes it. */
    public static function quote(mixed $value): string
    {
        return (string) \json_encode($value, \JSON_UNESCAPED_SLASHES | \JSON_UNESCAPED_UNICODE);
    }

    /** An object that would pass for a list stays as it is. */
    private static function withObjectsAsArrays(mixed $value): mixed
    {
        if (!\is_array($value) && !$value instanceof \stdClass) {
            return $value;
        }
        $members = \array_map(self::withObjectsAsArrays(...), (array) $value);

        return \is_array($value) || !\array_is_list($members) ? $members : (object) $members;
    }

    private static function unmarked(mixed $value): mixed
    {
        if (!$value instanceof \stdClass) {
            return \is_array($value) ? \array_map(self::unmarked(...), $value) : $value;
        }
        $members = [];
        foreach ((array) $value as $key => $member) {
            $members[\substr((string) $key, 1)] = self::unmarked($member);
        }

        return (object) $members;
    }
}
