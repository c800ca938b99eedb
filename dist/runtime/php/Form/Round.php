<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Inspection;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\LocationIndex;
use Modelwright\Runtime\Validation\Recorder;

/**
 * One pass of the checks over a form. It gathers the readings that the refusals suggest, and then applies them.
 *
 * @internal
 */
final class Round extends Recorder
{
    /** How far the value is from a valid one. Of the branches that all fail, the nearest explains the rejection. */
    public int $distance = 0;

    /** @var array<int, mixed> By the number of the place. */
    private array $readings = [];

    /** @var list<\Closure(): mixed> */
    private array $deferred = [];

    private readonly LocationIndex $index;

    public function __construct(public readonly Conversion $conversion, Location $root)
    {
        parent::__construct($root, new Inspection($root, true));
        $this->index = new LocationIndex();
    }

    public function add(Location $at, Fault $fault): bool
    {
        $this->distance++;

        return true;
    }

    /** @param mixed $reading Null if the value has none that would do. */
    public function suggest(Location $at, mixed $reading, int $distance): bool
    {
        $this->distance += $distance;
        if ($reading !== null && $at->role !== 'propertyNames') {
            $this->readings[$this->index->add($at)] ??= $reading;
        }

        return true;
    }

    /**
     * Which branch applies may depend on other fields, so that is decided once they have their types.
     *
     * @param \Closure(): mixed $step
     */
    public function defer(\Closure $step): bool
    {
        $this->deferred[] = $step;

        return true;
    }

    /** @return array{mixed, bool} The value, and whether it has changed. */
    public function finish(): array
    {
        while ($this->readings === [] && $this->deferred !== []) {
            $steps = $this->deferred;
            $this->deferred = [];
            foreach ($steps as $step) {
                $step();
            }
        }

        return $this->readings === [] ? [$this->base->value, false] : [$this->applied($this->base->value, LocationIndex::ROOT), true];
    }

    private function applied(mixed $value, int $place): mixed
    {
        if (isset($this->readings[$place])) {
            return $this->readings[$place];
        }
        $members = [];
        foreach ((array) $value as $key => $member) {
            $child = $this->index->childOf($place, $key);
            $member = $child === null ? $member : $this->applied($member, $child);
            if ($member !== Absent::Value) {
                $members[$key] = $member;
            }
        }

        return \is_array($value) ? \array_values($members) : ($value instanceof \stdClass ? (object) $members : $value);
    }
}
