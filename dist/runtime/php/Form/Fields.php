<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

/**
 * Turns a query string, or the array that PHP made of one, into a tree of texts.
 *
 * @internal
 * @phpstan-type Style array{as?: string, prefix?: string, separator?: string, pairs?: bool, isObject?: bool, isText?: bool, only?: list<string>, except?: list<string>}
 * @phpstan-type Encoding array{location: string, styles: array<array-key, Style>}
 */
final class Fields
{
    private const MAX_FIELDS = 10000;

    private const MAX_DEPTH = 16;

    /** Brackets make an object or a list of a few bytes, and each takes hundreds. */
    private const MAX_GROUPS = 30000;

    /**
     * @param array<array-key, mixed>|string $form
     * @param Encoding $encoding
     * @throws \LengthException
     */
    public static function read(array|string $form, array $encoding): \stdClass
    {
        ['location' => $location, 'styles' => $styles] = $encoding;
        $fields = \is_string($form) ? self::parse($form, $styles) : self::withWholeNames($form, $styles);
        if ($location === 'header') {
            $fields = self::declaredHeaders($fields, $styles);
        }
        foreach ($styles as $key => $style) {
            if (isset($style['only']) || isset($style['except'])) {
                $fields = self::gathered($fields, $key, $style);
            } elseif (\is_string($fields[$key] ?? null)) {
                $fields[$key] = self::unstyled($fields[$key], $style, $location === 'header' ? \trim(...) : \strval(...));
            }
        }

        return (object) $fields;
    }

    /**
     * parse_str() would keep only the last of a repeated key, and rewrite dots in names.
     *
     * @param array<array-key, Style> $styles
     * @return array<array-key, mixed>
     */
    private static function parse(string $query, array $styles): array
    {
        $pairs = \explode('&', \ltrim($query, '?'), self::MAX_FIELDS + 1);
        if (\count($pairs) > self::MAX_FIELDS) {
            throw new \LengthException('It has more than ' . self::MAX_FIELDS . ' fields');
        }
        $fields = [];
        $groups = 0;
        foreach (\array_diff($pairs, ['']) as $pair) {
            [$name, $text] = \explode('=', $pair, 2) + [1 => ''];
            $style = $styles[$name = \urldecode($name)] ?? null;
            $splitsFirst = isset($style['isText']) && ($style['separator'] ?? '') === ',' && !isset($fields[$name]);
            $value = $splitsFirst ? self::unstyled($text, $style, \urldecode(...)) : \urldecode($text);
            $groups += self::put($fields, $style === null ? self::stepsOf($name) : [$name], $value);
            if ($groups > self::MAX_GROUPS) {
                throw new \LengthException('It has more than ' . self::MAX_GROUPS . ' objects and lists');
            }
        }

        return $fields;
    }

    /** @return non-empty-list<string> `a[b][]` has the steps `a`, `b` and an empty one. */
    private static function stepsOf(string $name): array
    {
        if (\substr_count($name, '[') > self::MAX_DEPTH) {
            throw new \LengthException('A field is nested more than ' . self::MAX_DEPTH . ' levels deep');
        }

        return \preg_match('/^([^[]++)\[((?:[^[\]]*+\]\[)*+[^[\]]*+)\]\z/', $name, $parts) === 1
            ? [$parts[1], ...\explode('][', $parts[2])]
            : [$name];
    }

    /**
     * A repeated name gives a list.
     *
     * @param array<array-key, mixed> $fields
     * @param non-empty-list<string> $steps
     * @return int How many objects and lists the steps have added.
     */
    private static function put(array &$fields, array $steps, mixed $value): int
    {
        $added = 0;
        $slot = &$fields[\array_shift($steps)];
        foreach ($steps as $step) {
            if (!\is_array($slot)) {
                $slot = (array) $slot;
                $added++;
            }
            $slot = &$slot[$step === '' ? self::freeIndex($slot) : $step];
        }
        if ($slot === null) {
            $slot = $value;
        } else {
            $slot = \is_array($slot) ? $slot : [$slot];
            $slot[self::freeIndex($slot)] = $value;
        }

        return $added;
    }

    /**
     * `[] =` throws once a key is the largest integer.
     *
     * @param array<array-key, mixed> $items
     */
    private static function freeIndex(array $items): int
    {
        $index = \count($items);
        while (\array_key_exists($index, $items)) {
            $index++;
        }

        return $index;
    }

    /**
     * PHP nests a parameter whose very name has brackets, such as `page[size]`.
     *
     * @param array<array-key, mixed> $fields
     * @param array<array-key, Style> $styles
     * @return array<array-key, mixed>
     */
    private static function withWholeNames(array $fields, array $styles): array
    {
        $nested = [];
        foreach (\array_keys(\array_diff_key($styles, $fields)) as $name) {
            $steps = self::stepsOf((string) $name);
            $value = $fields;
            foreach (\array_diff($steps, ['']) as $step) {
                $value = \is_array($value) ? $value[$step] ?? null : null;
            }
            if ($value !== null) {
                [$fields[$name], $nested[$steps[0]]] = [$value, true];
            }
        }

        return \array_diff_key($fields, \array_diff_key($nested, $styles));
    }

    /**
     * @param array<array-key, mixed> $headers In any case, each with a text or a list of texts.
     * @param array<array-key, Style> $styles
     * @return array<array-key, mixed>
     */
    private static function declaredHeaders(array $headers, array $styles): array
    {
        $headers = \array_change_key_case($headers);
        $declared = [];
        foreach (\array_keys($styles) as $name) {
            $value = $headers[\strtolower((string) $name)] ?? null;
            $texts = \is_array($value) ? \array_filter($value, \is_string(...)) : [];
            if ($value !== null) {
                $declared[$name] = $texts === $value ? \implode(', ', $texts) : $value;
            }
        }

        return $declared;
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

    /**
     * @param Style $style
     * @param \Closure(string): string $decode
     */
    private static function unstyled(string $text, array $style, \Closure $decode): mixed
    {
        if (($style['as'] ?? null) === 'json') {
            return Readings::json($text) ?? $text;
        }
        $prefix = $style['prefix'] ?? '';
        $separator = $style['separator'] ?? '';
        $text = \str_starts_with($text, $prefix) ? \substr($text, \strlen($prefix)) : $text;
        if ($separator === '' || $text === '') {
            return $text;
        }
        $parts = \explode($separator, $text, self::MAX_FIELDS + 1);
        if (\count($parts) > self::MAX_FIELDS) {
            throw new \LengthException('A field has more than ' . self::MAX_FIELDS . ' items');
        }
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
}
