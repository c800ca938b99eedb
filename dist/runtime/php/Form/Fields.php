<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

/**
 * Turns a query string, or the array that PHP made of one, into a tree of texts.
 *
 * @internal
 * @phpstan-import-type Style from Styles
 * @phpstan-type Encoding array{location: string, styles: array<array-key, Style>, whole?: array{key: string, as: string, isRequired: bool}}
 */
final class Fields
{
    public const MAX_FIELDS = 10000;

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
        if (isset($encoding['whole'])) {
            return self::wholeQuery($form, $encoding['whole'], $styles);
        }
        if ($location === 'cookie' && \is_string($form)) {
            $form = \implode('&', \array_map(\trim(...), \explode(';', \strtr($form, ['&' => '%26', '+' => '%2B']))));
        }
        $fields = \is_string($form) ? self::parse($form, $styles) : self::withWholeNames($form, $styles);
        if ($location === 'header') {
            $fields = self::declaredHeaders($fields, $styles);
        }
        $fields = Styles::applied($fields, $styles, $location === 'header' ? \trim(...) : \strval(...));

        return (object) ($location === 'cookie' ? \array_intersect_key($fields, $styles) : $fields);
    }

    /**
     * The tree of some names with their values.
     *
     * @param list<array{string, mixed}> $pairs
     * @param array<array-key, Style> $styles
     * @return array<array-key, mixed>
     * @throws \LengthException
     */
    public static function nested(array $pairs, array $styles): array
    {
        $fields = [];
        foreach ($pairs as [$name, $value]) {
            self::put($fields, isset($styles[$name]) ? [$name] : self::stepsOf($name), $value);
        }

        return $fields;
    }

    /**
     * @param array<array-key, mixed>|string $form
     * @param array{key: string, as: string, isRequired: bool} $whole
     * @param array<array-key, Style> $styles
     */
    private static function wholeQuery(array|string $form, array $whole, array $styles): \stdClass
    {
        $form = \is_string($form) ? \ltrim($form, '?') : $form;
        if (($form === '' || $form === []) && !$whole['isRequired']) {
            return new \stdClass();
        }

        return (object) [$whole['key'] => match (true) {
            $whole['as'] === 'form' || \is_array($form) => self::read($form, ['location' => 'query', 'styles' => $styles]),
            $whole['as'] === 'json' => Styles::json(\rawurldecode($form)),
            default => \rawurldecode($form),
        }];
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
            $value = $splitsFirst ? Styles::read($text, $style, \urldecode(...)) : \urldecode($text);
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
    public static function withWholeNames(array $fields, array $styles): array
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
}
