<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Validation\Faults\Fault;

/**
 * What all parts of one report share. It explains each schema once for a value, however many branches lead to it.
 *
 * @internal
 */
final class Inspection
{
    /** Choices this near to the root cost a fixed multiple of a verdict, and are not weighed. */
    private const FREE_NESTING = 4;

    /** Past this many faults and faulty places, branches are no longer explained. At twice as many, the report ends. */
    public const MAX_ENTRIES = 10000;

    /** @var bool */
    public $collects = true;

    /** @var Misreadings|null If there are any, these are all that is looked for, and no fault is recorded. */
    public $misreadings;

    public bool $isTruncated = false;

    /** @var int */
    public $entries = 0;

    /** @var mixed */
    private $root;

    private ?Budget $budget = null;

    /** @var array<string, array{mixed, list<Fault>}> The value after any filters, and its faults. */
    private array $explanations = [];

    /** @var array<int, bool> */
    private array $isAffordable = [];

    /** @var LocationIndex|null */
    private $index;

    public function __construct(Location $root, bool $collects, ?Misreadings $misreadings = null)
    {
        $this->root = $root->value;
        $this->collects = $collects;
        $this->misreadings = $misreadings;
        $this->index = $misreadings?->index;
    }

    /** Notes that something is left out. It gives false, which stops a check. */
    public function truncate(): bool
    {
        $this->isTruncated = true;

        return false;
    }

    /**
     * @param \Closure(mixed, ?Report): bool $check
     * @return list<Fault>|null None if the value passes; null if it fails, and there is no budget left to say why.
     */
    public function explain(\Closure $check, Location $at, mixed $value, string $schemaPointer, Recorder $outer): ?array
    {
        $place = $at->parent === null ? LocationIndex::ROOT : $at->id ?? ($this->index ??= new LocationIndex())->add($at);
        $function = new \ReflectionFunction($check);
        $id = "{$function->getClosureScopeClass()?->name}::{$function->name} $place {$at->shortName()}";
        if (isset($this->explanations[$id]) && $this->explanations[$id][0] === $value) {
            return $this->explanations[$id][1];
        }
        if ($check($value, null)) {
            return [];
        }
        $nesting = $outer->nesting + (int) ($at !== $outer->base);
        $isFree = $nesting <= self::FREE_NESTING;
        if ($this->entries >= self::MAX_ENTRIES || !($isFree || ($this->isAffordable[$place] ??= $this->canCheckAgain($value)))) {
            $this->truncate();

            return null;
        }
        $recorder = new Recorder($at, $this, $nesting);
        $check($value, Report::start($recorder, $at, $value, $schemaPointer));
        $faults = $recorder->faults();
        $this->explanations[$id] = [$value, $faults];

        return $faults;
    }

    private function canCheckAgain(mixed $value): bool
    {
        // A misreading that is missed costs a valid value its verdict, so that search may take longer.
        $this->budget ??= new Budget($this->root, $this->misreadings === null ? 4 : 32);

        return $this->budget->canCheckAgain($value);
    }
}
