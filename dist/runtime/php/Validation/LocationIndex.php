<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * Numbers the places in one value. Each branch of a schema makes its own Location for a place, and all get one number.
 *
 * @internal
 */
final class LocationIndex
{
    public const ROOT = 0;

    /** @var array<string, int> */
    private array $ids = [];

    public function add(Location $at): int
    {
        if ($at->id === null && $at->parent !== null) {
            $step = $this->add($at->parent) . '/' . $at->key;
            $at->id = $this->ids[$step] ??= \count($this->ids) + 1;
        }

        return $at->id ?? self::ROOT;
    }

    /** The number of a member or an item, if it was added or lies on the way to a place that was. */
    public function childOf(int $id, string|int $key): ?int
    {
        return $this->ids["$id/$key"] ?? null;
    }
}
