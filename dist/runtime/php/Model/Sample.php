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
