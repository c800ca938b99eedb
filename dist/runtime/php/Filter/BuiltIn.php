<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Filter;

use Modelwright\Runtime\Data\Dates;
use Modelwright\Runtime\Model\Tree;

/** @internal */
final class BuiltIn
{
    public static function trim(string $value): string
    {
        return \trim($value);
    }

    /**
     * @param list<mixed> $items
     * @return list<mixed>
     */
    public static function notEmpty(array $items): array
    {
        return \array_values(\array_filter($items, Tree::isFilled(...)));
    }

    /** @param array<array-key, mixed> $options */
    public static function dateTime(string|int|float|null $value, array $options): ?\DateTime
    {
        if ($value === '' && ($options['denyEmptyValue'] ?? false) === true) {
            throw new \InvalidArgumentException('An empty string is not a date');
        }
        if ($value === '' && ($options['convertEmptyValueToNull'] ?? false) === true) {
            return ($options['convertNullToNow'] ?? false) === true ? new \DateTime() : null;
        }
        $format = self::formatIn($options, 'createFromFormat');
        if (!\is_string($value) || $format === null) {
            return new \DateTime(\is_string($value) ? $value : ($value === null ? 'now' : \sprintf('@%.6F', $value)));
        }
        $date = \DateTime::createFromFormat($format, $value);

        // PHP takes 31 February for a day in March, with a warning.
        $isExact = $date !== false && (((array) \DateTime::getLastErrors())['warning_count'] ?? 0) === 0;

        return $isExact ? $date : throw new \InvalidArgumentException("The date does not have the format $format");
    }

    /** @param array<array-key, mixed> $options */
    public static function formatDateTime(\DateTime $value, array $options): string
    {
        $format = self::formatIn($options, 'outputFormat') ?? self::formatIn($options, 'createFromFormat');
        // These marks steer parsing, and mean nothing in output.
        $format = (string) \preg_replace('/\\\\.(*SKIP)(*FAIL)|[!|+]/', '', $format ?? 'Y-m-d\TH:i:sO');
        $hasOffset = \preg_match('/\\\\.(*SKIP)(*FAIL)|[OPpcr]/', $format) === 1;

        return ($hasOffset ? Dates::withWritableOffset($value) : $value)->format($format);
    }

    /** Makes each date in an argument, or in its lists and maps, a result of dateTime(), which might not read its text. */
    public static function asDateTimes(mixed $value): mixed
    {
        if (\is_array($value)) {
            return \array_map(self::asDateTimes(...), $value);
        }

        return $value instanceof \DateTimeImmutable ? \DateTime::createFromImmutable($value) : $value;
    }

    /** @param array<array-key, mixed> $options */
    private static function formatIn(array $options, string $name): ?string
    {
        $format = $options[$name] ?? null;
        $named = \is_string($format) && \defined("DATE_$format") ? \constant("DATE_$format") : $format;

        return \is_string($named) ? $named : null;
    }
}
