<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Exception\Object\RegularPropertyAsAdditionalPropertyException;
use Modelwright\Runtime\Model\Owners;
use Modelwright\Runtime\Model\Tree;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * The base of models that can change. Each knows the models that hold it, since their rules cover it too.
 *
 * @internal
 */
abstract class MutableModel extends Model
{
    /** @var list<string> The properties with a model, or a list of them, that has no rules but those of its own class. */
    protected const DELEGATED_KEYS = [];

    /** A copy shares no model with the original, so neither can change the other. */
    public function __clone()
    {
        $copy = static fn (Model $model): Model => clone $model;
        $this->reloadData($this->modelData, (array) Tree::mapModels($this->memberTree(), $copy), []);
    }

    /** @return list<string> */
    public function __sleep(): array
    {
        return \array_map(\strval(...), \array_keys((array) $this));
    }

    public function __wakeup(): void
    {
        parent::__wakeup();
        $this->claimNested();
    }

    protected function claimNested(): static
    {
        Owners::add($this, $this->nested());

        return $this;
    }

    protected function changeExtra(string $key, mixed $value): static
    {
        if (isset(self::propertyNames()[$key])) {
            $class = self::rootName();
            $exception = RegularPropertyAsAdditionalPropertyException::class;
            $at = new Location($key, $value, new Location($class, $this->modelData));
            $headline = "Couldn't add regular property {$at->label()} as additional property to object $class";

            throw (new Fault($exception, $at, 'properties', '/properties', $headline, ['class' => $class]))->toException();
        }

        return $this->changeMembers([$key => $value]);
    }

    protected function removeExtra(string $key): bool
    {
        $isThere = \array_key_exists($key, $this->extraMembers());
        if ($isThere) {
            $this->changeMembers([$key => Absent::Value]);
        }

        return $isThere;
    }

    protected function extraMembers(): array
    {
        $isNew = $this->knownExtras() === null;
        $extras = parent::extraMembers();
        if ($isNew) {
            $this->claimNested();
        }

        return $extras;
    }

    /** __clone() has given it models of its own. */
    protected function adoptExtras(Model $original): void
    {
    }

    protected function reuseInstances(array $given): void
    {
        parent::reuseInstances($given);
        $this->claimNested();
    }

    protected function commitData(\stdClass $data, array $given, array $changes): void
    {
        // A model that would come to hold itself gets a copy instead.
        $lineage = $this->lineage();
        $detach = static fn (Model $model): Model => \in_array($model, $lineage, true) ? clone $model : $model;
        $given = (array) Tree::mapModels($given, $detach);

        $before = \array_map(static fn (self $model): \stdClass => $model->modelData, $lineage);
        try {
            $this->propose($data);
        } catch (\Throwable $error) {
            foreach ($lineage as $id => $model) {
                $model->modelData = $before[$id];
            }

            throw $error;
        }
        foreach ($lineage as $model) {
            $members = $model === $this ? $given : $model->memberTree();
            foreach ($model->nested() as $former) {
                Owners::remove($model, $former);
            }
            $defaults = \array_diff_key($model->defaultsInUse(), $model === $this ? $changes : []);
            $model->reloadData($model->modelData, $members, $model === $this ? $changes : []);
            $model->keepDefaults($defaults);
        }
    }

    /** Takes the data, and has every model around it check the result. */
    private function propose(\stdClass $data): void
    {
        $this->modelData = $data;
        foreach (Owners::of($this) as $owner) {
            $members = (array) Tree::toData($owner->memberTree());
            // A default that is changed becomes part of the data.
            $touched = \array_filter($owner->defaultsInUse(), fn (mixed $value): bool => Tree::holdsModel($value, $this));
            $owner->propose($owner::validObject($members, $touched, $owner::newInput()));
        }
    }

    /** @return array<array-key, mixed> What the getters give for the members that the data lacks. */
    private function defaultsInUse(): array
    {
        return \array_diff_key($this->typedMembers(), (array) $this->modelData);
    }

    /** @param array<array-key, mixed> $former Callers may hold the models in these, so they stay if they still apply. */
    private function keepDefaults(array $former): void
    {
        $now = $this->defaultsInUse();
        $isSame = static fn (mixed $value, int|string $key): bool => Tree::holdsModel($value)
            && \json_encode(Tree::toData($value)) === \json_encode(Tree::toData($now[$key] ?? null));
        $kept = \array_filter($former, $isSame, \ARRAY_FILTER_USE_BOTH);
        if ($kept !== []) {
            $this->reuseInstances($kept);
        }
    }

    /** @return array<int, self> This model and all that hold it, nearest first. */
    private function lineage(): array
    {
        $models = [\spl_object_id($this) => $this];
        foreach (Owners::of($this) as $owner) {
            $models += $owner->lineage();
        }

        return $models;
    }

    /**
     * @param array<array-key, mixed>|null $values Some of its typed members; all, if left out.
     * @return list<self>
     */
    private function nested(?array $values = null): array
    {
        $models = [];
        $values ??= $this->typedMembers();
        \array_walk_recursive($values, static function (mixed $value) use (&$models): void {
            if ($value instanceof self) {
                $models[] = $value;
            }
        });

        return $models;
    }

    /** @param array<array-key, mixed> $changes */
    protected function changeApart(array $changes): bool
    {
        $isHeld = Owners::of($this) !== [];
        // Models that are passed in may be this one, or a subclass, which would concern the owners.
        if (Tree::holdsModel($changes, $isHeld ? null : $this) || ($fresh = $this->sampleWith($changes)) === null) {
            return false;
        }
        $updates = $isHeld ? $this->updatesAround(Tree::withChanges($this->modelData, $fresh->modelData, $changes)) : [];
        if ($updates === null) {
            return false;
        }
        $formers = $this->nested(\array_intersect_key($this->typedMembers(), $changes));
        $this->takeMembers($fresh, $changes);
        // A former one may stand under another key too.
        $held = $formers === [] ? [] : \array_flip(\array_map(\spl_object_id(...), $this->nested()));
        foreach ($formers as $former) {
            if (!isset($held[\spl_object_id($former)])) {
                Owners::remove($this, $former);
            }
        }
        Owners::add($this, $this->nested(\array_intersect_key($this->typedMembers(), $changes)));
        foreach ($updates as [$model, $data]) {
            $model->modelData = $data;
        }

        return true;
    }

    /** @return list<array{self, \stdClass}>|null This model and each around it with its new data, if none needs a check. */
    private function updatesAround(\stdClass $data): ?array
    {
        $owners = Owners::of($this);
        $updates = $owners === [] ? [] : null;
        if (\count($owners) === 1) {
            $outer = $owners[0]->dataAround($this, $data);
            $updates = $outer === null ? null : $owners[0]->updatesAround($outer);
        }

        return $updates === null ? null : [[$this, $data], ...$updates];
    }

    /** Its data with other data for a model that it holds, unless a rule of its own looks into that model. */
    private function dataAround(self $inner, \stdClass $data): ?\stdClass
    {
        $places = Tree::placesOfModel($inner, $this->typedMembers());
        [$key, $index, $deeper] = ($places[0] ?? []) + ['', null, null];
        $members = (array) $this->modelData;
        $isDelegated = \in_array((string) $key, static::DELEGATED_KEYS, true) && $this->canChangeApart($key);
        if (!$isDelegated || \count($places) !== 1 || $deeper !== null || !isset($members[$key])) {
            return null;
        }
        if ($index === null) {
            $members[$key] = $data;
        } elseif (\is_array($members[$key])) {
            $members[$key][$index] = $data;
        } else {
            return null;
        }

        return (object) $members;
    }
}
