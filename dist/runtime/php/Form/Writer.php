<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * Writes parameters in their styles. Null and empty lists have no text, and are left out. A value whose text would read
 * back as something else is refused.
 *
 * @internal
 * @phpstan-import-type Style from Fields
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
        $root = new Location($name, $data);
        $texts = [];
        foreach (self::present($data) as $key => $value) {
            $style = $encoding['styles'][$key] ?? [];
            $texts[$key] = match ($encoding['location']) {
                'query' => \implode('&', self::fields("$key", $value, $style)),
                'path' => self::styled($value, $style, \rawurlencode(...)),
                default => self::styled($value, $style, \strval(...)),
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
        return \is_string($value) ? $value : \json_encode($value, \JSON_THROW_ON_ERROR | \JSON_UNESCAPED_SLASHES);
    }

    /**
     * @param Style $style
     * @return list<string>
     */
    private static function fields(string $key, mixed $value, array $style): array
    {
        $as = $style['as'] ?? null;

        return match (true) {
            $as === 'json' || isset($style['separator']) => [\rawurlencode($key) . '=' . self::styled($value, $style, \rawurlencode(...))],
            (isset($style['only']) || isset($style['except'])) && !\is_scalar($value) => self::pairs(null, $value, false),
            default => self::pairs($key, $value, $as === 'brackets'),
        };
    }

    /** @return array<array-key, mixed> */
    private static function present(mixed $value): array
    {
        return \array_filter((array) $value, static fn (mixed $member): bool => $member !== null && $member !== []);
    }

    /** @return list<string> */
    private static function pairs(?string $name, mixed $value, bool $hasIndexes): array
    {
        if (\is_scalar($value)) {
            return [\rawurlencode((string) $name) . '=' . \rawurlencode(self::text($value))];
        }
        // A lone empty text would read as no list at all.
        $repeatsName = !$hasIndexes && $value !== [''] && \is_array($value) && \array_filter($value, \is_scalar(...)) === $value;
        $pairs = [];
        foreach (self::present($value) as $key => $member) {
            \array_push($pairs, ...self::pairs($name === null ? "$key" : ($repeatsName ? $name : "{$name}[$key]"), $member, $name !== null));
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
            $parts[] = $name . $encode(self::text($member));
        }

        return ($style['prefix'] ?? '') . \implode($separator, $parts);
    }
}
