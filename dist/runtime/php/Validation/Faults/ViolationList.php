<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\Violation;

/**
 * The violations among some faults, each once and within the limits.
 *
 * @internal
 */
final class ViolationList
{
    public const MAX_VIOLATIONS = 1000;

    /** Of all pointers together, since each repeats the keys above it. The first violation always fits. */
    private const MAX_POINTER_BYTES = 1 << 20;

    public bool $isTruncated = false;

    /** @var list<Fault> */
    private array $faults = [];

    /** @var array<int, true> Branches that lead to one schema share its faults. */
    private array $seen = [];

    private int $pointerBytes = 0;

    /** @param list<Fault> $faults */
    public static function of(array $faults): self
    {
        $list = new self();
        foreach ($faults as $fault) {
            $list->add($fault);
        }

        return $list;
    }

    /**
     * @param list<Fault> $faults
     * @return list<Violation>
     */
    public static function violationsOf(array $faults): array
    {
        $isOnePlainFault = \count($faults) === 1 && $faults[0]::class === Fault::class;

        return $isOnePlainFault ? [$faults[0]->toViolation()] : self::of($faults)->toViolations();
    }

    /** Tells whether the fault fitted, at least in part. */
    public function add(Fault $fault): bool
    {
        if ($this->isTruncated || isset($this->seen[\spl_object_id($fault)])) {
            return !$this->isTruncated;
        }
        $this->seen[\spl_object_id($fault)] = true;
        $count = \count($this->faults);
        if ($fault->isViolation()) {
            $this->pointerBytes += $fault->at->pointerLength;
            if ($count === self::MAX_VIOLATIONS || ($count > 0 && $this->pointerBytes > self::MAX_POINTER_BYTES)) {
                $this->isTruncated = true;

                return false;
            }
            $this->faults[] = $fault;
        }
        foreach ($fault->causes() as $cause) {
            if (!$this->add($cause)) {
                return \count($this->faults) > $count;
            }
        }

        return true;
    }

    public function has(Fault $fault): bool
    {
        return \in_array($fault, $this->faults, true);
    }

    /** @return list<Violation> */
    public function toViolations(): array
    {
        $violations = [];
        foreach ($this->faults as $fault) {
            $violations[] = $fault->toViolation();
        }

        return $violations;
    }
}
