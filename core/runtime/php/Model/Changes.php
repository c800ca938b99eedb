<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Model\FileNames;
use Modelwright\Runtime\Model\Sample;
use Modelwright\Runtime\Model\Tree;

/**
 * The part of Model that changes members. Where no rule spans them, it leaves the others alone.
 *
 * @internal
 */
trait Changes
{
    /** A validated copy with another value for one member. */
    protected function copyWith(string $key, mixed $value): static
    {
        $copy = clone $this;
        $copy->adoptExtras($this);
        if (static::binaryKeys() !== []) {
            FileNames::copy($this, $copy);
        }

        return $copy->changeMembers([$key => $value]);
    }

    protected function copyWithoutKey(string $key): static
    {
        return $this->copyWith($key, Absent::Value);
    }

    /** A copy holds the very models that its original does. */
    protected function adoptExtras(self $original): void
    {
        $this->keepExtras($original->knownExtras());
    }

    /** @param array<array-key, mixed> $changes Absent::Value removes a member. */
    protected function changeMembers(array $changes): static
    {
        $changes = self::unwrapped($changes);
        if (!$this->changeApart($changes)) {
            $removed = \array_filter($changes, static fn (mixed $value): bool => $value === Absent::Value);
            $kept = \array_diff_key($this->memberTree(), $removed);
            $given = \array_diff_key($changes, $removed);
            $data = self::validObject((array) Tree::toData($kept), $given, self::newInput());
            $this->commitData($data, \array_replace($kept, $given), $changes);
        }
        self::noteFiles($this, $changes);

        return $this;
    }

    /**
     * @param array<array-key, mixed> $given
     * @param array<array-key, mixed> $changes
     */
    protected function commitData(\stdClass $data, array $given, array $changes): void
    {
        $this->reloadData($data, $given, $changes);
    }

    /**
     * As loadData(), and a member that is not among the changes keeps what its filters gave.
     *
     * @param array<array-key, mixed> $given
     * @param array<array-key, mixed> $changes
     */
    protected function reloadData(\stdClass $data, array $given, array $changes): void
    {
        $before = static::TRANSFORMED === [] ? [] : \array_intersect_key($this->typedMembers(), (array) $data);
        $this->loadData($data, $given);
        foreach (\array_intersect_key(self::propertyNames(), \array_diff_key($before, $changes, \array_flip(static::BRANCH_FILTERED_KEYS))) as $key => $name) {
            $this->{$name} = Tree::retained($before[$key], $this->{$name});
        }
    }

    /**
     * Makes the changes if they can be checked apart from the other members, and pass. Tells whether it has.
     *
     * @param array<array-key, mixed> $changes
     */
    protected function changeApart(array $changes): bool
    {
        $fresh = $this->sampleWith($changes);
        if ($fresh !== null) {
            $this->takeMembers($fresh, $changes);
        }

        return $fresh !== null;
    }

    protected function canChangeApart(string|int $key): bool
    {
        return $this->modelIsPlain
            && static::SPANNED_KEYS !== null
            && isset(self::propertyNames()[$key])
            && !\in_array((string) $key, static::SPANNED_KEYS, true);
    }

    /**
     * A model with the changes and a sample of the other members, if that is valid.
     *
     * @param array<array-key, mixed> $changes
     */
    protected function sampleWith(array $changes): ?self
    {
        foreach ($changes as $key => $_) {
            if (!$this->canChangeApart($key)) {
                return null;
            }
        }
        $sample = Sample::ofMembers($this->modelData);
        $given = $changes;
        foreach ($changes as $key => $value) {
            if ($value === Absent::Value) {
                unset($sample[$key], $given[$key]);
            }
        }
        $input = self::newInput();
        $data = (object) \array_replace($sample, (array) self::dataFrom($given, $input));

        return self::conforms($data, $input) && $data instanceof \stdClass ? static::hydrateWithoutHooks($data) : null;
    }

    /** @param array<array-key, mixed> $changes */
    protected function takeMembers(self $fresh, array $changes): void
    {
        $names = self::propertyNames();
        foreach ($changes as $key => $_) {
            $this->{$names[$key]} = $fresh->{$names[$key]};
        }
        $this->modelData = Tree::withChanges($this->modelData, $fresh->modelData, $changes);
        $this->keepInstances($changes);
    }

    /**
     * A change may be converted twice, and its collections are to be read once.
     *
     * @param array<array-key, mixed> $changes
     * @return array<array-key, mixed>
     */
    private static function unwrapped(array $changes): array
    {
        foreach ($changes as $value) {
            if (\is_array($value) || \is_object($value)) {
                return (array) self::newInput()->unwrap($changes, self::rejectionOf(...));
            }
        }

        return $changes;
    }
}
