<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * Keeps verdicts while one value is checked, for schemas whose branches would otherwise repeat work exponentially.
 *
 * @internal
 */
final class Verdicts
{
    /** @var array<string, array<array-key, bool>>|null */
    private static ?array $known = null;

    private static ?ListIndex $lists = null;

    /** @param \Closure(mixed, ?Report): bool $check */
    public static function once(string $name, \Closure $check, mixed $value, ?Report $report): bool
    {
        if (self::$known === null) {
            self::$known = [];
            try {
                return $report === null ? $check($value, null) : self::once($name, $check, $value, $report);
            } finally {
                self::$known = self::$lists = null;
            }
        }
        if ($report !== null) {
            return self::once($name, $check, $value, null) || $report->include($check);
        }
        // The data outlives the table, so an object's id stands for it.
        $key = match (true) {
            \is_object($value) => \spl_object_id($value),
            \is_array($value) => (self::$lists ??= new ListIndex())->keyOf($value),
            default => \serialize($value),
        };

        return self::$known[$name][$key] ??= $check($value, null);
    }
}
