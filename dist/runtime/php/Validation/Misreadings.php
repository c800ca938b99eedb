<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * The places where a value failed that might pass if it were read in its other way: `[]` as an object, a date
 * without its time, or a DateTime as its text and not as a filter's result.
 *
 * @internal
 */
final class Misreadings
{
    public readonly LocationIndex $index;

    /** @var array<int, true> */
    private array $places = [];

    /** @param \Closure(mixed, ?Report): bool $check */
    public function __construct(\Closure $check, mixed $data)
    {
        $this->index = new LocationIndex();
        $root = new Location('', $data);
        $check($data, Report::start(new Recorder($root, new Inspection($root, true, $this)), $root, $data));
    }

    public function suspect(Location $at): void
    {
        if ($at->value === [] || \is_string($at->value) || $at->value instanceof \DateTime) {
            $this->places[$this->index->add($at)] = true;
        }
    }

    public function has(int $place): bool
    {
        return isset($this->places[$place]);
    }
}
