<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Compares values as JSON does: `1.0` is `1`, and the order of keys does not count.
 *
 * It reads only as much of a value as it takes to tell it from the others, since a recursive schema asks at each level.
 *
 * @internal
 */
final class Equality
{
    private const FIRST_LENGTH = 512;

    /** @param list<mixed> $values */
    public static function isAmong(mixed $value, array $values): bool
    {
        foreach ($values as $other) {
            $text = self::fingerprint($other, \PHP_INT_MAX);
            if (self::fingerprint($value, \strlen($text)) === $text) {
                return true;
            }
        }

        return false;
    }

    /** @param array<array-key, mixed> $items */
    public static function isUnique(array $items): bool
    {
        if (\count($items) < 2) {
            return true;
        }
        // Most objects already differ in one string, which spares their fingerprints.
        $first = \reset($items);
        $key = $first instanceof \stdClass ? \array_key_first((array) $first) : null;
        $seen = [];
        foreach ($items as $item) {
            $mark = $key !== null && $item instanceof \stdClass ? ((array) $item)[$key] ?? null : $item;
            if (!\is_string($mark) || isset($seen[$mark])) {
                return self::allDiffer($items, self::FIRST_LENGTH);
            }
            $seen[$mark] = true;
        }

        return true;
    }

    /**
     * Items whose fingerprints start alike are compared again, at a greater length.
     *
     * @param array<array-key, mixed> $items
     */
    private static function allDiffer(array $items, int $length): bool
    {
        $firsts = [];
        $alike = [];
        foreach ($items as $index => $item) {
            $text = \is_int($item) ? $item : self::fingerprint($item, $length);
            $first = $firsts[$text] ??= $index;
            if ($first !== $index) {
                if (\strlen((string) $text) <= $length) {
                    return false;
                }
                [$alike[$first], $alike[$index]] = [$items[$first], $item];
            }
        }

        return $alike === [] || self::allDiffer($alike, 4 * $length);
    }

    /** Two values are equal exactly when their whole fingerprints are. One that is longer than `$length` may be cut. */
    private static function fingerprint(mixed $value, int $length): string
    {
        $text = '';
        self::append($text, $value, $length);

        return $text;
    }

    private static function append(string &$text, mixed $value, int $length): void
    {
        if (\is_float($value)) {
            $isInt = \floor($value) === $value && \abs($value) < 2.0 ** 63;
            $text .= $isInt ? (int) $value : 'f' . \pack('e', $value);

            return;
        }
        if (!\is_array($value) && !\is_object($value)) {
            $text .= \is_int($value) ? $value : \serialize(\is_string($value) ? \substr($value, 0, $length) : $value);

            return;
        }
        $members = (array) $value;
        if (\is_object($value)) {
            \ksort($members, \SORT_STRING);
        }
        $text .= \is_object($value) ? '{' : '[';
        foreach ($members as $key => $member) {
            if (\strlen($text) > $length) {
                return;
            }
            $text .= ',' . \strlen((string) $key) . ':' . $key;
            self::append($text, $member, $length);
        }
        $text .= '}';
    }
}
