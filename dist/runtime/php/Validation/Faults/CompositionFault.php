<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\ComposedValue;
use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Validation\Location;

/**
 * A failed `allOf`, `anyOf`, `oneOf` or `not`, with the faults of each branch.
 *
 * @internal
 */
final class CompositionFault extends Fault
{
    /** @var list<Fault> */
    private array $causes = [];

    /** @var list<list<Fault>> */
    private array $branches = [];

    /**
     * @param 'allOf'|'anyOf'|'oneOf'|'not' $keyword
     * @param list<list<Fault>> $branches None for a branch that matched.
     */
    public function __construct(Location $at, string $keyword, string $schemaPointer, array $branches)
    {
        $this->branches = $branches;
        $matched = \count(\array_keys($branches, [], true));
        $outcome = "but matched $matched elements.";
        [$class, $requirement] = match ($keyword) {
            'allOf' => [ComposedValue\AllOfException::class, \count($branches) . " composition elements $outcome"],
            'anyOf' => [ComposedValue\AnyOfException::class, 'at least one composition element.'],
            'oneOf' => [ComposedValue\OneOfException::class, "one composition element $outcome"],
            'not' => [ComposedValue\NotException::class, "none composition element $outcome"],
        };
        parent::__construct(
            $class,
            $at,
            $keyword,
            "$schemaPointer/$keyword",
            "Invalid value for {$at->label()} declined by composition constraint.\n  Requires to match $requirement",
            ['succeededCompositionElements' => $matched, 'compositionErrorCollection' => $branches],
        );
        $this->causes = match (true) {
            $keyword === 'allOf' => \array_merge(...$branches),
            $matched === 0 => $this->intendedBranch(),
            default => [],
        };
    }

    /** Every branch of `allOf` binds, so their violations are the value's own. */
    public function isViolation(): bool
    {
        return $this->keyword !== 'allOf';
    }

    public function causes(): array
    {
        return $this->causes;
    }

    public function sections(): iterable
    {
        $sections = [];
        foreach ($this->branches as $index => $faults) {
            $sections['Composition element #' . ($index + 1) . ($faults === [] ? ': Valid' : ': Failed')] = $faults;
        }

        return $sections;
    }

    public function toViolation(): Violation
    {
        return new Violation($this->at->pointer(), $this->keyword, $this->schemaPointer, \str_replace("\n  ", ' ', $this->headline));
    }

    /** @return list<Fault> The faults of the one branch that the value was plainly meant for, if there is one. */
    private function intendedBranch(): array
    {
        $plausible = [];
        foreach ($this->branches as $faults) {
            $seen = [];
            if (!$this->rulesOut($faults, $seen)) {
                $plausible[] = $faults;
            }
            if (isset($plausible[1])) {
                return [];
            }
        }

        return $plausible[0] ?? [];
    }

    /**
     * A branch is not meant if the value has another type, or a member is not the constant that it asks for.
     *
     * @param list<Fault> $faults
     * @param array<int, true> $seen
     */
    private function rulesOut(array $faults, array &$seen): bool
    {
        foreach ($faults as $fault) {
            $depth = $fault->at->depth - $this->at->depth;
            if ($depth > 1 || isset($seen[\spl_object_id($fault)])) {
                continue;
            }
            $seen[\spl_object_id($fault)] = true;
            $isTelling = $depth === 0 ? $fault->keyword === 'type' : \in_array($fault->keyword, ['const', 'enum'], true);
            if ($isTelling || $this->rulesOut($fault->causes(), $seen)) {
                return true;
            }
        }

        return false;
    }
}
