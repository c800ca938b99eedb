<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Model\Owners;
use Modelwright\Runtime\Model\Tree;

/**
 * The part of MutableModel that passes a change on to the models around it without checking them. It
 * serves the usual case: each model has one owner, and is one of its properties or an item of one.
 *
 * @internal
 */
trait NestedChanges
{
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
