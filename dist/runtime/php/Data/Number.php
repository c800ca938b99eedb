<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Exact arithmetic on JSON numbers.
 *
 * @internal
 */
final class Number
{
    private const INT_LIMIT = 2.0 ** 63;

    /** As `<=>`, which itself would round a large integer to a float. */
    public static function compare(int|float $left, int|float $right): int
    {
        if (\is_int($left) === \is_int($right)) {
            return $left <=> $right;
        }
        if (\is_int($left)) {
            return -self::compare($right, $left);
        }
        // The text of the least integer decodes as an integer, so a float of that size was a smaller number.
        if (\abs($left) >= self::INT_LIMIT) {
            return $left <=> 0;
        }

        return ((int) $left <=> $right) ?: $left - (int) $left <=> 0;
    }

    /** An integer that was written as `1.0`, or that has more than 64 bits and becomes the nearest that fits. */
    public static function toInt(float $value): int
    {
        return \abs($value) < self::INT_LIMIT ? (int) $value : ($value > 0 ? \PHP_INT_MAX : \PHP_INT_MIN);
    }

    /** @phpstan-assert-if-true =float $value */
    public static function isWhole(mixed $value): bool
    {
        return \is_float($value) && \floor($value) === $value;
    }

    /**
     * A value of an enum as the enum lists it: `1` for `1.0`.
     *
     * @template T
     * @param T|float $value
     * @return T
     */
    public static function asListed(mixed $value): mixed
    {
        /** @var T */
        return \is_float($value) && \floor($value) === $value ? self::narrow($value) : $value;
    }

    /** An integer as an int wherever it fits one. */
    public static function narrow(int|float $value): int|float
    {
        return \is_float($value) && \abs($value) < self::INT_LIMIT ? (int) $value : $value;
    }

    /** In decimal, so that 19.99 is a multiple of 0.01. */
    public static function isMultiple(int|float $value, int|float $divisor): bool
    {
        if (\is_int($value) && \is_int($divisor)) {
            return $value % $divisor === 0;
        }
        if (!\is_finite($value) || (float) $value === 0.0) {
            return \is_finite($value);
        }
        [$digits, $exponent] = self::decompose($value);
        [$divisorDigits, $divisorExponent] = self::decompose($divisor);
        $shift = $exponent - $divisorExponent;
        // Each factor of ten in the value takes one 2 and one 5 out of the divisor.
        foreach ([2, 5] as $prime) {
            for ($count = 0; $count < $shift && $divisorDigits % $prime === 0; $count++) {
                $divisorDigits = \intdiv($divisorDigits, $prime);
            }
        }

        return $shift >= 0 && $digits % $divisorDigits === 0;
    }

    /**
     * The digits without trailing zeros, and the power of ten, of the shortest decimal that stands for the number.
     *
     * @return array{int, int}
     */
    private static function decompose(int|float $number): array
    {
        $digits = \is_int($number) ? $number : 0;
        $exponent = 0;
        for ($places = 14; \is_float($number) && $digits === 0; $places++) {
            $text = \sprintf("%.{$places}e", $number);
            if ((float) $text === $number || $places === 16) {
                [$mantissa, $power] = \explode('e', $text);
                $digits = (int) \str_replace('.', '', $mantissa);
                $exponent = (int) $power - $places;
            }
        }
        for (; $digits % 10 === 0; $exponent++) {
            $digits = \intdiv($digits, 10);
        }

        return [$digits, $exponent];
    }
}
