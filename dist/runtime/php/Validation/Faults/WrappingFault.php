<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\Dependency\InvalidSchemaDependencyException;
use Modelwright\Runtime\Exception\Object\NestedObjectException;
use Modelwright\Runtime\Validation\Location;

/**
 * The faults of a nested object, or of a schema that a property brings into force.
 *
 * @internal
 */
final class WrappingFault extends Fault
{
    /** @var list<Fault> */
    private array $inner = [];

    /** @param list<Fault> $faults */
    public static function nestedObject(Location $at, array $faults, bool $collects): self
    {
        $headline = "Invalid nested object for property {$at->label()}:";
        $details = ['nestedException' => FaultList::orFirst($faults, $collects)];

        return (new self(NestedObjectException::class, $at, 'properties', '', $headline, $details))->around($faults);
    }

    /** @param list<Fault> $faults */
    public static function dependency(Location $at, string $keyword, array $faults, bool $collects): self
    {
        $headline = "Invalid schema which is dependant on {$at->label()}:";
        $details = ['dependencyException' => FaultList::orFirst($faults, $collects)];

        return (new self(InvalidSchemaDependencyException::class, $at, $keyword, '', $headline, $details))->around($faults);
    }

    public function isViolation(): bool
    {
        return false;
    }

    public function causes(): array
    {
        return $this->inner;
    }

    public function sections(): iterable
    {
        return ['' => $this->inner];
    }

    /** @param list<Fault> $faults */
    private function around(array $faults): self
    {
        $this->inner = $faults;

        return $this;
    }
}
