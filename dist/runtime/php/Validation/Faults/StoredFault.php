<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\ErrorRegistryException;
use Modelwright\Runtime\Exception\Generic\DeniedPropertyException;
use Modelwright\Runtime\Exception\Generic\InvalidJsonException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Location as StoredLocation;
use Modelwright\Runtime\Validation\Details;
use Modelwright\Runtime\Validation\Location;

/**
 * The fault of an exception that release 0.1.0 serialised. That release kept all details in properties of the exception.
 *
 * @internal
 */
final class StoredFault extends Fault
{
    private const NO_DETAILS = ['message', 'string', 'code', 'file', 'line', 'trace', 'previous', 'nested', 'at', 'keyword', 'violations', 'place', 'summary'];

    /** The details with the errors that an exception only gathers. */
    private const GATHERED = ['nestedExceptions', 'nestedException', 'dependencyException', 'thenException', 'elseException'];

    private string $pointer;

    private string $summary;

    public function __construct(ValidationException $stored)
    {
        $fields = [];
        foreach ((array) $stored as $name => $value) {
            // The name of a property that is not public starts with its scope, between two NULs.
            $fields[\substr((string) \strrchr("\0$name", "\0"), 1)] = $value;
        }
        /** @var array{at: StoredLocation, keyword: string, summary?: string} $own */
        $own = $fields;
        ['at' => $place, 'keyword' => $keyword] = $own;
        $at = new Location($place->name, $place->value);
        $at->depth = \substr_count($place->pointer, '/');
        $rule = $stored instanceof DeniedPropertyException || $stored instanceof InvalidJsonException ? '' : "/$keyword";
        $details = [];
        foreach (\array_diff_key($fields, \array_flip(self::NO_DETAILS)) as $name => $value) {
            $details[$name] = $name === 'filterException' ? $value : self::withFaults($value);
        }
        parent::__construct($stored::class, $at, $keyword, $place->schemaPointer . $rule, $stored->getMessage(), $details);
        $this->pointer = $place->pointer;
        $this->summary = $own['summary'] ?? $stored->getMessage();
    }

    public function isViolation(): bool
    {
        return $this->keyword !== 'allOf' && $this->gathered() === [];
    }

    public function causes(): array
    {
        /** @var list<list<Fault>>|null $branches */
        $branches = $this->details()['compositionErrorCollection'] ?? null;

        return $branches !== null && \in_array($this->keyword, ['allOf', 'anyOf', 'oneOf', 'not'], true)
            ? (new CompositionFault($this->at, $this->keyword, '', $branches))->causes()
            : self::faultsIn($this->gathered());
    }

    public function toViolation(): Violation
    {
        return Details::note(new Violation($this->pointer, $this->keyword, $this->schemaPointer, $this->summary), $this->details());
    }

    /** @return array<string, mixed> */
    private function gathered(): array
    {
        return \array_intersect_key($this->details(), \array_flip(self::GATHERED));
    }

    /** @return list<Fault> */
    private static function faultsIn(mixed $detail): array
    {
        return match (true) {
            $detail instanceof Fault => [$detail],
            $detail instanceof FaultList => $detail->faults,
            \is_array($detail) => \array_merge(...\array_map(self::faultsIn(...), \array_values($detail))),
            default => [],
        };
    }

    /** PHP wakes the inner exceptions first, so these have their faults already. */
    private static function withFaults(mixed $detail): mixed
    {
        return match (true) {
            $detail instanceof ValidationException => $detail->fault(),
            $detail instanceof ErrorRegistryException => new FaultList(self::faultsIn(self::withFaults($detail->getErrors()))),
            \is_array($detail) => \array_map(self::withFaults(...), $detail),
            default => $detail,
        };
    }
}
