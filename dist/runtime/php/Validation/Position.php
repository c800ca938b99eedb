<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * Where a report stands in the data and in the schema, and the ways from there to the places inside. Most places have no
 * fault, so a step only notes where it came from. The rest is worked out when a rule is broken.
 *
 * @internal
 * @phpstan-consistent-constructor
 */
abstract class Position
{
    /** @var Position|null Null once the place is worked out. These have no native types, since PHP is slow to set a typed property. */
    private $outer;

    /** @var string|int */
    private $key = '';

    /** @var string The keyword that leads here; empty for the same value as the outer one. */
    private $role = 'properties';

    /** @var string|null That keyword as the schema spells it, or the pattern. */
    private $detail;

    /** @var Recorder */
    protected $recorder;

    /** @var Location */
    protected $at;

    /** @var mixed What the rules see: the location's value after any filters. */
    protected $value;

    /** @var string|null */
    protected $schemaPointer;

    /** @var array<array-key, mixed>|null Kept, since casting an object that has a numeric key copies it. */
    private $members;

    public static function start(Recorder $recorder, Location $at, mixed $value, string $schemaPointer = ''): static
    {
        $position = new static();
        $position->recorder = $recorder;
        $position->at = $at;
        $position->value = $value;
        $position->schemaPointer = $schemaPointer;

        return $position;
    }

    /**
     * The same value under the schema at this pointer. This and property() run for every nested value, and checking
     * a native return type would slow them.
     *
     * @return static
     */
    public function in(string $schemaPointer)
    {
        // What a step gives has only one user, and so may be changed.
        if ($this->schemaPointer === null || $this->schemaPointer === $schemaPointer) {
            $this->schemaPointer = $schemaPointer;

            return $this;
        }
        $inner = new static();
        $inner->outer = $this;
        $inner->role = '';
        $inner->schemaPointer = $schemaPointer;

        return $inner;
    }

    /** The same place, with what filters have made of its value. */
    public function filtered(mixed $value): static
    {
        return self::start($this->locate()->recorder, $this->at, $value, (string) $this->schemaPointer);
    }

    /** @return static */
    public function property(string|int $key)
    {
        $inner = new static();
        $inner->outer = $this;
        $inner->key = $key;

        return $inner;
    }

    public function patternProperty(string|int $key, string $pattern): static
    {
        return $this->step($key, 'patternProperties', $pattern);
    }

    public function additionalProperty(string|int $key, string $keyword = 'additionalProperties'): static
    {
        return $this->step($key, $keyword, $keyword);
    }

    public function propertyName(string|int $key): static
    {
        return $this->step($key, 'propertyNames', 'propertyNames');
    }

    public function item(string|int $index, string $keyword = 'items'): static
    {
        return $this->step($index, $keyword, $keyword);
    }

    public function tupleItem(int $index, string $keyword = 'prefixItems'): static
    {
        return $this->step($index, 'prefixItems', "$keyword/$index");
    }

    /** An item after a tuple. */
    public function additionalItem(string|int $index, string $keyword = 'additionalItems'): static
    {
        return $this->step($index, 'additionalItems', $keyword);
    }

    /** Fills in the recorder, the location, the value and the schema's pointer. Whatever reads them calls this first. */
    protected function locate(): static
    {
        $outer = $this->outer;
        if ($outer === null) {
            return $this;
        }
        $this->outer = null;
        $this->recorder = ($outer->outer === null ? $outer : $outer->locate())->recorder;
        if ($this->role === '') {
            $this->at = $outer->at;
            $this->value = $outer->value;

            return $this;
        }
        $key = $this->key;
        if ($this->role === 'properties') {
            $this->value = ($outer->members ??= (array) $outer->value)[$key] ?? null;
            $this->at = new Location($key, $this->value, $outer->at, 'properties');
            $this->schemaPointer ??= "$outer->schemaPointer/properties" . Location::step($key);

            return $this;
        }
        $this->at = match ($this->role) {
            'propertyNames' => new Location($key, (string) $key, $outer->at, 'propertyNames', 'property name of'),
            'patternProperties' => $outer->child($key, 'patternProperties', '', (string) $this->detail),
            'items', 'unevaluatedItems' => $outer->child($key, $this->role, 'item of array'),
            'prefixItems' => $outer->child($key, 'prefixItems', "tuple item #$key of array"),
            'additionalItems' => $outer->child($key, 'additionalItems', 'additional item of array'),
            default => $outer->child($key, $this->role),
        };
        $this->value = $this->at->value;
        $this->schemaPointer ??= $outer->schemaPointer . match ($this->role) {
            'patternProperties' => '/patternProperties' . Location::step((string) $this->detail),
            default => "/$this->detail",
        };

        return $this;
    }

    protected function child(string|int $key, string $role = '', string $title = '', string $pattern = ''): Location
    {
        $this->members ??= (array) $this->locate()->value;

        return new Location($key, $this->members[$key] ?? null, $this->at, $role, $title, $pattern);
    }

    private function step(string|int $key, string $role, string $detail): static
    {
        $inner = new static();
        $inner->outer = $this;
        $inner->key = $key;
        $inner->role = $role;
        $inner->detail = $detail;

        return $inner;
    }
}
