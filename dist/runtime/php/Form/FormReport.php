<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Validation\Report;

/**
 * A report that records no faults, and suggests readings in their place.
 *
 * @internal
 * @phpstan-import-type Check from Report
 */
final class FormReport extends Report
{
    /** A wrong type or tag tells more about a branch than a broken bound does. */
    private const WRONG_TYPE = 100;

    private const WRONG_TAG = 10;

    public function type(string ...$expected): bool
    {
        $round = $this->round();

        return $round->suggest($this->at, $round->conversion->readAsOneOf($this->value, $this->at->key, $expected), $this->at->depth === 0 ? self::WRONG_TYPE : 1);
    }

    public function const(mixed $expected): bool
    {
        return $this->enum([$expected]);
    }

    public function enum(array $allowed): bool
    {
        return $this->round()->suggest($this->at, Readings::among($this->value, $allowed), self::WRONG_TAG);
    }

    public function anyOf(\Closure|string|null ...$branches): bool
    {
        return $this->round()->defer(fn (): bool => $this->choose($branches));
    }

    public function oneOf(\Closure|string|null ...$branches): bool
    {
        return $this->anyOf(...$branches);
    }

    public function conditional(\Closure|string|null $if, \Closure|string|null $then, \Closure|string|null $else = null): bool
    {
        return $this->round()->defer(fn (): bool => $this->include(self::passes($if, $this->value) ? $then : $else));
    }

    protected function explain(\Closure|string|null $check, string $route = ''): array
    {
        if (!self::passes($check, $this->locate()->value)) {
            $check instanceof \Closure ? $this->round()->defer(fn (): bool => $this->choose([$check])) : $this->type((string) $check);
        }

        return [];
    }

    /** @param array<array-key, Check> $branches */
    private function choose(array $branches): bool
    {
        $best = null;
        foreach ($branches as $branch) {
            [$value, $distance] = $this->convertBy($branch);
            // To fill a list with a value, or to leave it out, comes after reading it as what it is.
            $rank = 2 * $distance + (int) ($value === Absent::Value || \is_array($value) !== \is_array($this->value));
            $best = $best === null || $rank < $best[2] ? [$value, $distance, $rank] : $best;
        }
        [$value, $distance] = $best ?? [$this->value, 1];

        return $this->round()->suggest($this->at, $value === $this->value ? null : $value, $distance);
    }

    /**
     * @param Check $check
     * @return array{mixed, int}
     */
    private function convertBy(\Closure|string|null $check): array
    {
        if ($check instanceof \Closure) {
            return $this->round()->conversion->convert($check, $this->value, $this->at->key);
        }
        $reading = self::passes($check, $this->value) ? null : $this->round()->conversion->readAsOneOf($this->value, $this->at->key, [(string) $check]);
        $value = $reading ?? $this->value;

        return [$value, $value === Absent::Value || self::passes($check, $value) ? 0 : self::WRONG_TYPE];
    }

    private function round(): Round
    {
        /** @var Round */
        return $this->locate()->recorder;
    }
}
