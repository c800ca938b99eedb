<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\GroupFault;
use Modelwright\Runtime\Validation\Faults\ViolationList;
use Modelwright\Runtime\Validation\Faults\WrappingFault;

/**
 * Gathers the faults of one value under one schema, and wraps those of its parts by the keyword that they came through.
 *
 * @internal
 */
class Recorder
{
    /** These are about what an object holds, not about the object as a value. */
    private const ABOUT_MEMBERS = [
        'minProperties',
        'maxProperties',
        'additionalProperties',
        'unevaluatedProperties',
        'patternProperties',
        'propertyNames',
    ];

    /** @var Location */
    public $base;

    /** @var Inspection */
    public $inspection;

    /** @var int How many values around this one are being explained branch by branch. */
    public $nesting = 0;

    /** @var array<int, list<Fault|Location>> By the object id of a location: its faults, and its parts that have some. */
    private $entries = [];

    /** @var list<Fault> */
    private $faults = [];

    /** @var Location|null The place of the one fault so far, if it has no entries yet. */
    private $onlyPlace;

    /** @var bool */
    private $isShown = false;

    /** Counts what the caller will see. */
    private ?ViolationList $violations = null;

    /** @param bool $isShown The caller sees its violations, as that may not be so for a branch. */
    public function __construct(Location $base, Inspection $inspection, int $nesting = 0, bool $isShown = false)
    {
        $this->base = $base;
        $this->inspection = $inspection;
        $this->nesting = $nesting;
        $this->isShown = $isShown;
    }

    /** Tells whether validation should go on. */
    public function add(Location $at, Fault $fault): bool
    {
        $inspection = $this->inspection;
        if ($inspection->misreadings !== null) {
            return true;
        }
        $count = \count($this->faults);
        if ($count > 0 && ($count >= ViolationList::MAX_VIOLATIONS || $inspection->entries >= 2 * Inspection::MAX_ENTRIES)) {
            return $inspection->truncate();
        }
        // One plain fault always fits.
        if ($this->isShown && ($count > 0 || $fault::class !== Fault::class)) {
            $this->violations ??= ViolationList::of($this->faults);
            if (!$this->violations->add($fault)) {
                return $inspection->truncate();
            }
        }
        $this->faults[] = $fault;
        $base = $this->base;
        if ($count === 0 && ($at === $base || ($at->parent === $base && $at->role === 'properties' && !$at->value instanceof \stdClass))) {
            // Nothing wraps this fault, so it needs its entries only if another follows.
            $this->onlyPlace = $at;
            $inspection->entries += $at === $base ? 1 : 2;
        } else {
            if ($this->onlyPlace !== null) {
                $this->attach($this->onlyPlace, $this->faults[0]);
                $this->onlyPlace = null;
            }
            $inspection->entries += $this->attach($at, $fault);
        }

        return $this->violations?->isTruncated === true ? $inspection->truncate() : $inspection->collects;
    }

    /** @return list<Fault> */
    public function faults(): array
    {
        return $this->entries === [] ? $this->faults : $this->faultsAt($this->base);
    }

    /** A location joins its parent with its first fault, so a valid part leaves nothing behind. Counts the new entries. */
    private function attach(Location $at, Fault|Location $entry): int
    {
        for ($count = 1;; $count++) {
            $id = \spl_object_id($at);
            $isKnown = isset($this->entries[$id]);
            $this->entries[$id][] = $entry;
            if ($isKnown || $at === $this->base || $at->parent === null) {
                return $count;
            }
            $entry = $at;
            $at = $at->parent;
        }
    }

    /** @return list<Fault> */
    private function faultsAt(Location $at): array
    {
        $order = [];
        $groups = [];
        foreach ($this->entries[\spl_object_id($at)] ?? [] as $entry) {
            if ($entry instanceof Location && $entry->role !== 'properties') {
                $name = "$entry->role $entry->pattern";
                $order[$name] = $entry;
                $groups[$name][$entry->key] = [...$groups[$name][$entry->key] ?? [], ...$this->faultsAt($entry)];
                continue;
            }
            foreach ($entry instanceof Fault ? [$entry] : $this->faultsOfProperty($entry) as $fault) {
                $order[\spl_object_id($fault)] = $fault;
            }
        }
        $faults = [];
        foreach ($order as $name => $entry) {
            $faults[] = $entry instanceof Fault ? $entry : new GroupFault($at, $entry->role, $entry->pattern, $groups[$name] ?? []);
        }

        return $faults;
    }

    /** @return list<Fault> */
    private function faultsOfProperty(Location $at): array
    {
        $faults = $this->faultsAt($at);
        if (!$at->value instanceof \stdClass) {
            return $faults;
        }
        $own = [];
        $inner = [];
        foreach ($faults as $fault) {
            if ($fault->at->depth > $at->depth || \in_array($fault->keyword, self::ABOUT_MEMBERS, true)) {
                $inner[] = $fault;
            } else {
                $own[] = $fault;
            }
        }

        return $inner === [] ? $own : [...$own, WrappingFault::nestedObject($at, $inner, $this->inspection->collects)];
    }
}
