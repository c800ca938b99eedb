<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Model\Sample;
use Modelwright\Runtime\Model\Tree;

/**
 * The part of MutableModel that passes a change on to the models around it without checking all that they hold. It
 * serves the usual case: each model has one owner, and is one of its properties or an item of one.
 *
 * @internal
 */
trait NestedChanges
{
    /** @param array<array-key, mixed> $changes */
    protected function changeApart(array $changes): bool
    {
        $isHeld = \count($this->owners() ?? []) > 0;
        // Models that are passed in may be this one, or a subclass, which would concern the owners.
        if (Tree::holdsModel($changes, $isHeld ? null : $this) || ($fresh = $this->sampleWith($changes)) === null) {
            return false;
        }
        $members = \array_intersect_key((array) $fresh->modelData, $changes);
        $kept = \array_diff_key((array) $this->modelData, \array_diff_key($changes, $members));
        $updates = $isHeld ? $this->updatesAround((object) \array_replace($kept, $members)) : [];
        if ($updates === null) {
            return false;
        }
        $formers = $this->nested(\array_intersect_key($this->typedMembers(), $changes));
        $this->takeMembers($fresh, $changes);
        // A former one may stand under another key too.
        $held = $formers === [] ? [] : \array_flip(\array_map(\spl_object_id(...), $this->nested()));
        foreach ($formers as $former) {
            if (!isset($held[\spl_object_id($former)])) {
                $former->owners()?->offsetUnset($this);
            }
        }
        $this->claim($this->nested(\array_intersect_key($this->typedMembers(), $changes)));
        foreach ($updates as [$model, $data]) {
            $model->modelData = $data;
        }

        return true;
    }

    /** @return list<array{self, \stdClass}>|null This model and each around it with its new data, if a sample of each is valid. */
    private function updatesAround(\stdClass $data): ?array
    {
        $owners = $this->owners() ?? [];
        $updates = \count($owners) === 0 ? [] : null;
        foreach (\count($owners) === 1 ? $owners : [] as $owner => $_) {
            $outer = $owner->dataAround($this, $data);
            $updates = $outer === null ? null : $owner->updatesAround($outer);
        }

        return $updates === null ? null : [[$this, $data], ...$updates];
    }

    /** Its data with other data for a model that it holds. */
    private function dataAround(self $inner, \stdClass $data): ?\stdClass
    {
        $places = Tree::placesOfModel($inner, $this->typedMembers());
        [$key, $index, $deeper] = ($places[0] ?? []) + ['', null, null];
        $members = (array) $this->modelData;
        if (\count($places) !== 1 || $deeper !== null || !isset($members[$key]) || !$this->canChangeApart($key)) {
            return null;
        }
        $member = $members[$key];
        if ($index === null) {
            $members[$key] = $sample = $data;
        } elseif (\is_int($index) && \is_array($member) && \in_array((string) $key, static::ITEMWISE_KEYS, true)) {
            $member[$index] = $data;
            /** @var list<mixed> $member */
            [$members[$key], $sample] = [$member, Sample::around($member, $index)];
        } else {
            return null;
        }
        $read = $this->sampleWithData([$key => $sample])?->typedMembers()[$key] ?? null;
        $read = $index !== null && \is_array($read) ? $read[0] : $read;

        // The change may have made it another branch of a choice.
        return $read instanceof self && $read::class === $inner::class ? (object) $members : null;
    }
}
