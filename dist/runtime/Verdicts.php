<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

/**
 * Keeps verdicts while one value is checked, for schemas whose branches would otherwise repeat work exponentially.
 *
 * @internal
 */
final class Verdicts
{
    /** @var array<string, array<array-key, bool>>|null */
    private static ?array $known = null;

    /** @param \Closure(mixed, ?Report): bool $check */
    public static function once(string $name, \Closure $check, mixed $value, ?Report $report): bool
    {
        if (self::$known === null) {
            self::$known = [];
            try {
                return $report === null ? $check($value, null) : self::once($name, $check, $value, $report);
            } finally {
                self::$known = null;
            }
        }
        if ($report !== null) {
            return self::once($name, $check, $value, null) || $report->include($check);
        }
        $key = \is_object($value) ? \spl_object_id($value) : self::keyOf($value);

        return self::$known[$name][$key] ??= $check($value, null);
    }

    /** The data outlives the table, so an object's id stands for it. */
    private static function keyOf(mixed $value): int|string
    {
        if (!\is_array($value)) {
            return \is_object($value) ? \spl_object_id($value) : \serialize($value);
        }

        return '[' . \implode(',', \array_map(self::keyOf(...), $value)) . ']';
    }
}
