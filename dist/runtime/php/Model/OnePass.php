<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Data\Number;
use Modelwright\Runtime\Model;

/**
 * What a model needs to check data while it is filled. That pass only tells that data is valid: where it gives up, with
 * a ValueError or with the TypeError of a property, checkValue() decides.
 *
 * @internal
 */
final class OnePass
{
    public static function giveUp(): never
    {
        throw new \ValueError('The data does not fit the model');
    }

    /**
     * @param array<array-key, mixed> $members
     * @param list<string> $keys
     */
    public static function hasAll(array $members, array $keys): bool
    {
        foreach ($keys as $key) {
            if (!\array_key_exists($key, $members)) {
                return false;
            }
        }

        return true;
    }

    /** Notes a value that the pass does not look into. It may hold INF, which json_decode() makes of too large a number. */
    public static function scanLater(mixed $value): bool
    {
        if (!\is_scalar($value) || \is_float($value)) {
            Model::$model_skippedValues++;
        }

        return true;
    }

    public static function integer(float $value): int
    {
        return Number::isWhole($value) && \is_finite($value) ? Number::toInt($value) : self::giveUp();
    }

    public static function float(float $value): float
    {
        return \is_finite($value) ? $value : self::giveUp();
    }

    /** As Json::plain(). */
    public static function plain(mixed $value): mixed
    {
        if (\is_array($value) || $value instanceof \stdClass) {
            return self::plainArray($value);
        }

        return \is_float($value) ? self::float($value) : $value;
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
            if (!\is_scalar($member) || \is_float($member)) {
                $members[$key] = self::plain($member);
            }
        }

        return $members;
    }
}
