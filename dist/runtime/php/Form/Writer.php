<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * Writes parameters in their styles. Outside JSON, null and empty lists have no text, and are left out. A value whose
 * text would read back as something else is refused.
 *
 * @internal
 * @phpstan-import-type Style from Styles
 * @phpstan-import-type Encoding from Fields
 */
final class Writer
{
    /**
     * @param Encoding $encoding
     * @param \Closure(Fault): \Throwable $rejectionOf
     */
    public static function queryString(\stdClass $data, array $encoding, string $name, \Closure $rejectionOf): string
    {
        return \implode('&', \array_diff(self::parameters($data, $encoding, $name, $rejectionOf), ['']));
    }

    /**
     * @param Encoding $encoding
     * @param \Closure(Fault): \Throwable $rejectionOf
     * @return array<array-key, string> In a query, each text has the names of its fields.
     */
    public static function parameters(\stdClass $data, array $encoding, string $name, \Closure $rejectionOf): array
    {
        if (isset($encoding['whole'])) {
            return self::wholeQuery($data, $encoding['whole'], $encoding['styles'], $name, $rejectionOf);
        }

        return self::members(new Location($name, $data), $encoding, $rejectionOf);
    }

    /**
     * @param Encoding $encoding
     * @param \Closure(Fault): \Throwable $rejectionOf
     * @return array<array-key, string>
     */
    private static function members(Location $root, array $encoding, \Closure $rejectionOf): array
    {
        ['location' => $location, 'styles' => $styles] = $encoding;
        $texts = [];
        foreach ((array) $root->value as $key => $value) {
            $style = $styles[$key] ?? [];
            if ($value === null ? !isset($style['writesNull']) : $value === [] && ($style['as'] ?? null) !== 'json') {
                continue;
            }
            if ($location === 'body' && $style === [] && self::holdsObjects($value)) {
                $field = static fn (mixed $item): string => \rawurlencode("$key") . '=' . \rawurlencode(self::text($item));
                $texts[$key] = \implode('&', \array_map($field, \is_array($value) ? self::present($value) : [$value]));
                continue;
            }
            $texts[$key] = match ($location) {
                'path' => self::styled($value, $style, \rawurlencode(...)),
                'header' => self::styled($value, $style, \strval(...)),
                default => \implode($location === 'cookie' ? '; ' : '&', self::fields("$key", $value, $style)),
            };
            $fault = ReadBack::faultOf(new Location($key, $value, $root), $texts[$key], $encoding);
            if ($fault !== null) {
                throw $rejectionOf($fault);
            }
        }

        return $texts;
    }

    public static function text(mixed $value): string
    {
        $text = \is_string($value) ? $value : \json_encode($value, \JSON_THROW_ON_ERROR | \JSON_UNESCAPED_SLASHES);

        return \is_float($value) && \str_contains($text, 'e') ? self::withFewExponents($text) : $text;
    }

    /** As JavaScript writes a number. PHP has `1.0e+17` for a whole one, which few receivers take for an integer. */
    private static function withFewExponents(string $number): string
    {
        [$mantissa, $exponent] = \explode('e', $number);
        $sign = $number[0] === '-' ? '-' : '';
        $digits = \rtrim(\str_replace(['-', '.'], '', $mantissa), '0');
        $power = (int) $exponent;

        return match (true) {
            $power < -6 || $power > 20 => \str_replace('.0e', 'e', $number),
            $power < 0 => "{$sign}0." . \str_repeat('0', -$power - 1) . $digits,
            default => $sign . \rtrim(\substr_replace(\str_pad($digits, $power + 1, '0'), '.', $power + 1, 0), '.'),
        };
    }

    /** Without a style, a form has an object as JSON text, and so each of a list. */
    public static function holdsObjects(mixed $value): bool
    {
        return \array_filter(\is_array($value) ? $value : [$value], \is_object(...)) !== [];
    }

    /**
     * @param array{key: string, as: string, isRequired: bool} $whole
     * @param array<array-key, Style> $styles
     * @param \Closure(Fault): \Throwable $rejectionOf
     * @return array<array-key, string>
     */
    private static function wholeQuery(\stdClass $data, array $whole, array $styles, string $name, \Closure $rejectionOf): array
    {
        $text = static fn (mixed $value): string => match (true) {
            $whole['as'] === 'json' => self::styled($value, ['as' => 'json'], \rawurlencode(...)),
            $value instanceof \stdClass => \implode('&', \array_diff(self::members(
                new Location($whole['key'], $value, new Location($name, $data)),
                ['location' => 'body', 'styles' => $styles],
                $rejectionOf,
            ), [''])),
            default => \rawurlencode(self::text($value)),
        };

        return \array_map($text, \array_intersect_key((array) $data, [$whole['key'] => true]));
    }

    /**
     * @param Style $style
     * @return list<string>
     */
    private static function fields(string $key, mixed $value, array $style): array
    {
        $as = $style['as'] ?? null;
        $encode = isset($style['keepsReserved']) ? self::encodeUnlessReserved(...) : \rawurlencode(...);
        if (isset($style['separator'], $style['keepsReserved'])) {
            $encode = static fn (string $text): string => \str_replace(',', '%2C', $encode($text));
        }
        $name = \rawurlencode($key);

        return match (true) {
            $as === 'json' || isset($style['separator']) => ["$name=" . self::styled($value, $style, $encode)],
            isset($style['inner']) => \array_map(
                static fn (mixed $list): string => "$name=" . self::styled($list, self::inner($style), $encode),
                \array_values(self::present($value)),
            ),
            (isset($style['only']) || isset($style['except'])) && !\is_scalar($value) => self::pairs(null, $value, false, $encode),
            default => self::pairs($key, $value, $as === 'brackets', $encode),
        };
    }

    /** Of the reserved signs, `#&+[]` mean something else in a query, and so are encoded all the same. */
    private static function encodeUnlessReserved(string $text): string
    {
        $encoded = '~[^\w.\~:/?@!$\'()*,;=%-]++|%(?![\da-f]{2})~i';

        return (string) \preg_replace_callback($encoded, static fn (array $found): string => \rawurlencode($found[0]), $text);
    }

    /**
     * @param Style $style
     * @return Style That of the lists within the list.
     */
    private static function inner(array $style): array
    {
        $separators = $style['inner'] ?? [];

        return ['separator' => \array_shift($separators) ?? ',', 'inner' => $separators];
    }

    /** @return array<array-key, mixed> */
    private static function present(mixed $value): array
    {
        return \array_filter((array) $value, static fn (mixed $member): bool => $member !== null && $member !== []);
    }

    /**
     * @param \Closure(string): string $encode
     * @return list<string>
     */
    private static function pairs(?string $name, mixed $value, bool $hasIndexes, \Closure $encode): array
    {
        if (\is_scalar($value)) {
            return [\rawurlencode((string) $name) . '=' . $encode(self::text($value))];
        }
        // A lone empty text would read as no list at all.
        $repeatsName = !$hasIndexes && $value !== [''] && \is_array($value) && \array_filter($value, \is_scalar(...)) === $value;
        $pairs = [];
        foreach (self::present($value) as $key => $member) {
            \array_push($pairs, ...self::pairs($name === null ? "$key" : ($repeatsName ? $name : "{$name}[$key]"), $member, $name !== null, $encode));
        }

        return $pairs;
    }

    /**
     * @param Style $style
     * @param \Closure(string): string $encode
     */
    private static function styled(mixed $value, array $style, \Closure $encode): string
    {
        if (($style['as'] ?? null) === 'json') {
            return $encode(\json_encode($value, \JSON_THROW_ON_ERROR | \JSON_UNESCAPED_SLASHES));
        }
        $separator = $style['separator'] ?? ',';
        $separator = \in_array($separator, [' ', "\t", '|'], true) ? $encode($separator) : $separator;
        $parts = [];
        foreach (self::present($value) as $key => $member) {
            $name = $value instanceof \stdClass ? $encode("$key") . (isset($style['pairs']) ? '=' : $separator) : '';
            $isInnerList = \is_array($member) && ($style['inner'] ?? []) !== [];
            $parts[] = $name . ($isInnerList ? self::styled($member, self::inner($style), $encode) : $encode(self::text($member)));
        }
        $prefix = $style['prefix'] ?? '';

        return $value === '' ? \rtrim($prefix, '=') : $prefix . \implode($separator, $parts);
    }
}
