<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

/**
 * Reads the text of a field in its style.
 *
 * @internal
 * @phpstan-type Style array{as?: string, prefix?: string, separator?: string, inner?: list<string>, pairs?: bool, isObject?: bool, isText?: bool, only?: list<string>, except?: list<string>, keepsReserved?: bool, allowsEmpty?: bool, writesNull?: bool}
 */
final class Styles
{
    /**
     * @param array<array-key, mixed> $fields
     * @param array<array-key, Style> $styles
     * @param \Closure(string): string $decode
     * @return array<array-key, mixed>
     */
    public static function applied(array $fields, array $styles, \Closure $decode): array
    {
        foreach ($styles as $key => $style) {
            if (isset($style['allowsEmpty']) && ($fields[$key] ?? null) === '') {
                unset($fields[$key]);
            } elseif (isset($style['only']) || isset($style['except'])) {
                $fields = self::gathered($fields, $key, $style);
            } elseif (\is_string($fields[$key] ?? null)) {
                $fields[$key] = self::read($fields[$key], $style, $decode);
            }
            if (isset($style['inner'], $fields[$key]) && $fields[$key] !== '') {
                $fields[$key] = self::withInnerLists((array) $fields[$key], $style['inner']);
            }
        }

        return $fields;
    }

    /** The value of a JSON text. Any other text stays as it is. */
    public static function json(string $text): mixed
    {
        return \trim($text) === 'null' ? null : Readings::json($text) ?? $text;
    }

    /**
     * @param Style $style
     * @param \Closure(string): string $decode
     */
    public static function read(string $text, array $style, \Closure $decode): mixed
    {
        if (($style['as'] ?? null) === 'json') {
            return self::json($text);
        }
        $prefix = $style['prefix'] ?? '';
        $separator = $style['separator'] ?? '';
        // The matrix style writes no `=` before an empty text.
        $text = \str_starts_with($text, $prefix) || "$text=" === $prefix ? \substr($text, \strlen($prefix)) : $text;
        if ($separator === '' || $text === '') {
            return $text;
        }
        $parts = self::split($text, $separator);
        if (!isset($style['isObject'])) {
            return \array_map($decode, $parts);
        }
        $members = [];
        foreach (isset($style['pairs']) ? $parts : \array_chunk($parts, 2) as $part) {
            $pair = \is_string($part) ? \explode('=', $part, 2) : $part;
            $members[$decode($pair[0])] = $decode($pair[1] ?? '');
        }

        return (object) $members;
    }

    /** @return list<string> */
    private static function split(string $text, string $separator): array
    {
        $parts = $separator === '' ? [$text] : \explode($separator, $text, Fields::MAX_FIELDS + 1);

        return \count($parts) > Fields::MAX_FIELDS
            ? throw new \LengthException('A field has more than ' . Fields::MAX_FIELDS . ' items')
            : $parts;
    }

    /**
     * @param array<array-key, mixed> $items
     * @param list<string> $separators
     * @return array<array-key, mixed>
     */
    private static function withInnerLists(array $items, array $separators): array
    {
        $separator = \array_shift($separators);

        return $separator === null ? $items : \array_map(
            static fn (mixed $item): mixed => \is_string($item) ? self::withInnerLists(self::split($item, $separator), $separators) : $item,
            $items,
        );
    }

    /**
     * Moves the fields that are members of an exploded object into it.
     *
     * @param array<array-key, mixed> $fields
     * @param Style $style
     * @return array<array-key, mixed>
     */
    private static function gathered(array $fields, string|int $key, array $style): array
    {
        $members = isset($style['only'])
            ? \array_intersect_key($fields, \array_flip($style['only']))
            : \array_diff_key($fields, \array_flip($style['except'] ?? []));

        return $members === [] ? $fields : \array_diff_key($fields, $members) + [$key => (object) $members];
    }
}
