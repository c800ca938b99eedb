<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

/**
 * A small stand-in for valid data, so that a change can be checked without what it leaves alone. If a rule refuses the
 * stand-in, as `minItems` may, the whole is checked after all.
 *
 * @internal
 */
final class Sample
{
    private const MAX_ITEMS = 3;

    private const MAX_MEMBERS = 200;

    /**
     * The object with all of its keys, and with short lists and maps inside.
     *
     * @return array<array-key, mixed>
     */
    public static function ofMembers(\stdClass $object): array
    {
        return self::ofParts((array) $object);
    }

    /**
     * A few items of a list, with the one at `$index` first.
     *
     * @param list<mixed> $items
     * @return list<mixed>
     */
    public static function around(array $items, int $index): array
    {
        return [$items[$index], ...\array_values(self::ofParts(\array_slice($items, 0, \min(self::MAX_ITEMS, \count($items) - 1))))];
    }

    /**
     * @param array<array-key, mixed> $parts
     * @return array<array-key, mixed>
     */
    private static function ofParts(array $parts): array
    {
        foreach ($parts as $key => $part) {
            if (\is_array($part)) {
                $parts[$key] = self::ofParts(\array_slice($part, 0, self::MAX_ITEMS));
            } elseif ($part instanceof \stdClass) {
                $parts[$key] = (object) self::ofParts(\array_slice((array) $part, 0, self::MAX_MEMBERS, true));
            }
        }

        return $parts;
    }
}
