<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/**
 * RFC 3492, for single labels.
 *
 * @internal
 */
final class Punycode
{
    private const DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';

    public static function encode(string $label): string
    {
        $points = \array_map(static fn (string $char): int => (int) \mb_ord($char, 'UTF-8'), \mb_str_split($label, 1, 'UTF-8'));
        $basic = (string) \preg_replace('/[\x80-\xff]/', '', $label);
        $output = $basic === '' ? '' : "$basic-";
        $done = \strlen($basic);
        $previous = 128;
        $delta = 0;
        $bias = 72;
        $others = \array_unique(\array_filter($points, static fn (int $point): bool => $point >= 128));
        \sort($others);
        foreach ($others as $next) {
            $delta += ($next - $previous) * ($done + 1);
            foreach ($points as $point) {
                $delta += (int) ($point < $next);
                if ($point === $next) {
                    $output .= self::digitsOf($delta, $bias);
                    $bias = self::adapt($delta, $done + 1, $done === \strlen($basic));
                    $delta = 0;
                    $done = $done + 1;
                }
            }
            $delta = $delta + 1;
            $previous = $next + 1;
        }

        return $output;
    }

    public static function decode(string $text): ?string
    {
        $cut = (int) \strrpos($text, '-');
        $chars = $cut > 0 ? \str_split(\substr($text, 0, $cut)) : [];
        $at = $cut > 0 ? $cut + 1 : 0;
        $point = 128;
        $index = 0;
        $bias = 72;
        while ($at < \strlen($text)) {
            $start = $index;
            $weight = 1;
            $position = 36;
            do {
                $digit = \strpos(self::DIGITS, $text[$at++] ?? '?');
                if ($digit === false || $weight > 0x7FFFFFFF) {
                    return null;
                }
                $index += $digit * $weight;
                $threshold = self::threshold($position, $bias);
                $weight = $weight * (36 - $threshold);
                $position = $position + 36;
            } while ($digit >= $threshold);
            $size = \count($chars) + 1;
            $bias = self::adapt($index - $start, $size, $start === 0);
            $point = $point + \intdiv($index, $size);
            $index = $index % $size;
            if ($point > 0x10FFFF || ($point >= 0xD800 && $point <= 0xDFFF)) {
                return null;
            }
            \array_splice($chars, $index++, 0, [\mb_chr($point, 'UTF-8')]);
        }

        return \implode('', $chars);
    }

    private static function digitsOf(int $number, int $bias): string
    {
        $digits = '';
        for ($position = 36; $number >= ($threshold = self::threshold($position, $bias)); $position += 36) {
            $digits .= self::DIGITS[$threshold + ($number - $threshold) % (36 - $threshold)];
            $number = \intdiv($number - $threshold, 36 - $threshold);
        }

        return $digits . self::DIGITS[$number];
    }

    private static function threshold(int $position, int $bias): int
    {
        return \max(1, \min(26, $position - $bias));
    }

    private static function adapt(int $delta, int $size, bool $isFirst): int
    {
        $delta = \intdiv($delta, $isFirst ? 700 : 2);
        $delta += \intdiv($delta, $size);
        for ($bias = 0; $delta > 455; $bias += 36) {
            $delta = \intdiv($delta, 35);
        }

        return $bias + \intdiv(36 * $delta, $delta + 38);
    }
}
