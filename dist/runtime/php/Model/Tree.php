<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Interfaces\BuilderInterface;
use Modelwright\Runtime\Model;

/**
 * Operations on data that has models in some places.
 *
 * @internal
 */
final class Tree
{
    /**
     * The data with each changed key as `$fresh` has it, or without the key if that lacks it.
     *
     * @param array<array-key, mixed> $changes
     */
    public static function withChanges(mixed $data, mixed $fresh, array $changes): \stdClass
    {
        $members = (array) $data;
        $changed = (array) $fresh;
        foreach ($changes as $key => $_) {
            if (\array_key_exists($key, $changed)) {
                $members[$key] = $changed[$key];
            } else {
                unset($members[$key]);
            }
        }

        return (object) $members;
    }

    /** The data, with a model wherever `$values`, which was read from it, has one. */
    public static function overlay(mixed $data, mixed $values): mixed
    {
        if ($values instanceof Model) {
            return $values;
        }
        if (!\is_array($values) || !(\is_array($data) || $data instanceof \stdClass)) {
            return $data;
        }
        $members = (array) $data;
        $places = \is_array($data) ? self::placesOf($values, $data) : \array_keys($members);
        foreach ($places as $index => $key) {
            $value = $values[\is_array($data) ? $index : $key] ?? null;
            if ($value !== null && !\is_scalar($members[$key])) {
                $members[$key] = self::overlay($members[$key], $value);
            }
        }

        return \is_array($data) ? $members : (object) $members;
    }

    /**
     * Where in a list each of the values stands that were read from it. A filter may have dropped the empty items;
     * if one has done anything else, there is no telling.
     *
     * @param array<array-key, mixed> $values
     * @param array<array-key, mixed> $items
     * @return list<array-key>
     */
    public static function placesOf(array $values, array $items): array
    {
        $kept = \count($items) === \count($values) ? $items : \array_filter($items, self::isFilled(...));

        return \count($kept) === \count($values) ? \array_keys($kept) : [];
    }

    /** As PHP's `empty()` sees it, and an object without members is empty too. */
    public static function isFilled(mixed $item): bool
    {
        $data = $item instanceof Model ? Model::dataOf($item) : $item;

        return (bool) ($data instanceof \stdClass ? (array) $data : $data);
    }

    /** A value that was read again from the same data, with what filters gave the first time. */
    public static function retained(mixed $old, mixed $fresh): mixed
    {
        if (\is_array($old) && \is_array($fresh)) {
            foreach (\array_intersect_key($old, $fresh) as $key => $member) {
                $fresh[$key] = self::retained($member, $fresh[$key]);
            }

            return $fresh;
        }
        $isAlike = !$fresh instanceof Model && \get_debug_type($old) === \get_debug_type($fresh);

        return $isAlike ? ($old instanceof \DateTime ? clone $old : $old) : $fresh;
    }

    public static function toData(mixed $tree): mixed
    {
        return self::mapModels($tree, Model::dataOf(...));
    }

    /** @param \Closure(Model): mixed $replace */
    public static function mapModels(mixed $tree, \Closure $replace): mixed
    {
        if (!\is_array($tree) && !$tree instanceof \stdClass) {
            return $tree instanceof Model ? $replace($tree) : $tree;
        }
        $members = (array) $tree;
        foreach ($members as $key => $member) {
            if (!\is_scalar($member)) {
                $members[$key] = self::mapModels($member, $replace);
            }
        }

        return \is_array($tree) ? $members : (object) $members;
    }

    /**
     * @param array<array-key, mixed> $values What getters give.
     * @return list<non-empty-list<array-key>> The keys that lead to each place where the model stands.
     */
    public static function placesOfModel(Model $wanted, array $values): array
    {
        $places = [];
        foreach ($values as $key => $value) {
            if ($value === $wanted) {
                $places[] = [$key];
            } elseif (\is_array($value)) {
                foreach (self::placesOfModel($wanted, $value) as $place) {
                    $places[] = [$key, ...$place];
                }
            }
        }

        return $places;
    }

    /** Whether it holds this model, or else any. */
    public static function holdsModel(mixed $tree, ?Model $wanted = null): bool
    {
        $tree = $tree instanceof BuilderInterface ? $tree->getRawModelDataInput() : $tree;
        foreach (\is_array($tree) || $tree instanceof \stdClass ? (array) $tree : [] as $member) {
            if (!\is_scalar($member) && self::holdsModel($member, $wanted)) {
                return true;
            }
        }

        return $tree instanceof Model && $tree === ($wanted ?? $tree);
    }
}
