<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * Reads the text of a parameter as its receiver would, to find what the text cannot carry.
 *
 * @internal
 * @phpstan-import-type Encoding from Fields
 */
final class ReadBack
{
    /** @param Encoding $encoding */
    public static function faultOf(Location $at, string $text, array $encoding): ?Fault
    {
        ['location' => $location, 'styles' => $styles] = $encoding;
        $style = $styles[$at->key] ?? null;
        if ($location === 'header' && !self::isHeader((string) $at->key, $text, $styles)) {
            return Form::fault($at, 'It cannot be written as a header');
        }
        // A URL's dot segments lead to another path, percent-encoded or not.
        if ($location === 'path' && \in_array($text, ['', '.', '..'], true)) {
            return Form::fault($at, 'It cannot be written as a segment of a path');
        }
        if (($style['as'] ?? null) === 'json' || ($location === 'header' && $style === null)) {
            return null;
        }
        // Most path values are of this kind. Each is escaped as a whole, so it needs no reading.
        if ($location === 'path' && $style === null && \is_scalar($at->value)) {
            return null;
        }
        if (isset($style['keepsReserved']) && !\mb_check_encoding(\rawurldecode($text), 'UTF-8')) {
            return Form::fault($at, 'Malformed UTF-8');
        }
        try {
            $form = match ($location) {
                'path' => [$at->key => \rawurldecode($text)],
                'header' => [$at->key => $text],
                default => $text,
            };
            $misread = self::difference($at, ((array) Fields::read($form, $encoding))[$at->key] ?? null, isset($style['keepsReserved']));
        } catch (\LengthException $limit) {
            return Form::fault($at, $limit->getMessage());
        }

        return $misread === null || self::joinsOpenObject((string) $at->key, $encoding)
            ? null
            : Form::fault($misread, 'It would read back as another value');
    }

    /**
     * An undeclared parameter is sent as it is, and read as a member of the exploded object that takes any.
     *
     * @param Encoding $encoding
     */
    private static function joinsOpenObject(string $key, array $encoding): bool
    {
        foreach (isset($encoding['whole']) ? [] : $encoding['styles'] as $style) {
            if (isset($style['except']) && !\in_array($key, $style['except'], true)) {
                return true;
            }
        }

        return false;
    }

    /** @param array<array-key, mixed> $declared */
    private static function isHeader(string $name, string $text, array $declared): bool
    {
        return \preg_match('/^[\w!#$%&\'*+.^`|~-]+\z/', $name) === 1
            && (isset($declared[$name]) || !isset(\array_change_key_case($declared)[\strtolower($name)]))
            && \preg_match('/[\x00-\x08\x0a-\x1f\x7f]|^[ \t]|[ \t]\z/', $text) === 0;
    }

    /** The first place, at or below this one, whose value is not what was read there. With `$isEncoded`, it has escapes of its own. */
    private static function difference(Location $at, mixed $read, bool $isEncoded): ?Location
    {
        $value = $isEncoded && \is_string($at->value) ? \rawurldecode($at->value) : $at->value;
        if (!self::hasText($value) || (!\is_array($value) && $read === Writer::text($value))) {
            return null;
        }
        if (\is_scalar($value)) {
            return $read === [Writer::text($value)] ? null : $at;
        }
        if ($read === '') {
            return $at;
        }
        // One field stands for a list of one item, and the indexes of a list may have gaps.
        $parts = \is_array($value) ? \array_values((array) $read) : (array) $read;
        $position = 0;
        foreach ((array) $value as $key => $part) {
            $isWritten = self::hasText($part);
            $inner = new Location($key, $part, $at, '', \is_array($value) ? 'item of array' : '');
            $misread = $isWritten ? self::difference($inner, $parts[\is_array($value) ? $position++ : $key] ?? null, $isEncoded) : null;
            if ($misread !== null) {
                return $misread;
            }
        }

        return null;
    }

    public static function hasText(mixed $value): bool
    {
        return \is_scalar($value) || \array_filter((array) $value, self::hasText(...)) !== [];
    }
}
