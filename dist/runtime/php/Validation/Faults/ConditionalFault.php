<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\ComposedValue\ConditionalException;
use Modelwright\Runtime\Validation\Location;

/**
 * A failed `then` or `else`.
 *
 * @internal
 */
final class ConditionalFault extends Fault
{
    /**
     * @param list<Fault> $unmet Why the value fails `if`; none if it passes.
     * @param list<Fault> $branch The faults under the branch that applies.
     */
    public function __construct(Location $at, private readonly array $unmet, private readonly array $branch, bool $collects)
    {
        $failure = FaultList::orFirst($branch, $collects);
        $details = [
            'ifException' => $unmet === [] ? null : FaultList::orFirst($unmet, $collects),
            'thenException' => $unmet === [] ? $failure : null,
            'elseException' => $unmet === [] ? null : $failure,
        ];
        $headline = "Invalid value for {$at->label()} declined by conditional composition constraint";
        parent::__construct(ConditionalException::class, $at, 'if', '', $headline, $details);
    }

    public function isViolation(): bool
    {
        return false;
    }

    public function causes(): array
    {
        return $this->branch;
    }

    public function sections(): iterable
    {
        return [
            'Condition: ' . ($this->unmet === [] ? 'Valid' : 'Failed') => $this->unmet,
            'Conditional branch failed:' => $this->branch,
        ];
    }
}
