<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Model;

/**
 * The output of one model, where that is not simply its data.
 *
 * @internal
 */
final class Export
{
    /** @param array<array-key, mixed> $members The data, with the nested models in their places. */
    public function __construct(private array $members)
    {
    }

    /**
     * Writes what the getters give, for the members that have filters.
     *
     * @param array<array-key, mixed> $values
     * @param \Closure(string): ((\Closure(mixed, mixed, string, \stdClass): mixed)|null) $serializerFor
     */
    public function serializeFiltered(array $values, \stdClass $object, \Closure $serializerFor): void
    {
        foreach ($values as $key => $value) {
            $serializer = $serializerFor("$key");
            if ($serializer !== null) {
                $serialize = static fn (mixed $part, mixed $data, string $at): mixed => $serializer($part, $data, $at, $object);
                $this->members[$key] = self::filtered($this->members[$key], $value, $serialize, "$key");
            }
        }
    }

    /**
     * @param array<array-key, string> $hooks The method that replaces each member.
     * @param \Closure(string): mixed $call
     */
    public function applyHooks(array $hooks, \Closure $call): void
    {
        $this->members = \array_replace($this->members, \array_map($call, \array_intersect_key($hooks, $this->members)));
    }

    /**
     * @param list<string> $except
     * @param \Closure(Model, int): \stdClass $exportNested
     * @return array<array-key, mixed>
     */
    public function toArray(array $except, int $depth, \Closure $exportNested): array
    {
        return (array) self::cut(\array_diff_key($this->members, \array_flip($except)), \max(1, $depth), $exportNested);
    }

    /**
     * What a getter gives, in the form of the data that it was read from.
     *
     * @param \Closure(mixed, mixed, string): mixed $serialize Gets a value, its data, and the nearest key above it.
     */
    private static function filtered(mixed $data, mixed $value, \Closure $serialize, string $nearestKey): mixed
    {
        $output = $value instanceof Model ? $value : $serialize($value, $data, $nearestKey);
        if (!\is_array($value) || $output !== $value) {
            $isConverted = \is_object($output) && !$output instanceof Model && $output === $value;

            return $isConverted ? $data : $output;
        }
        $members = (array) $data;
        if (\count($members) !== \count($value)) {
            $members = \array_values(\array_filter($members, Tree::isFilled(...)));
        }
        foreach ($value as $key => $member) {
            $value[$key] = self::filtered($members[$key] ?? null, $member, $serialize, \is_array($data) ? $nearestKey : "$key");
        }

        return $data instanceof \stdClass ? (object) $value : $value;
    }

    /**
     * The tree with each model replaced by its output, and with null for what lies deeper than `$depth`.
     *
     * @param \Closure(Model, int): \stdClass $export
     */
    private static function cut(mixed $tree, int $depth, \Closure $export): mixed
    {
        if (!\is_array($tree) && !$tree instanceof \stdClass && !$tree instanceof Model) {
            return $tree;
        }
        if ($depth < 1 || $tree instanceof Model) {
            return $depth < 1 ? null : $export($tree, $depth);
        }
        $members = [];
        foreach ((array) $tree as $key => $member) {
            $members[$key] = \is_scalar($member) ? $member : self::cut($member, $depth - 1, $export);
        }

        return \is_array($tree) ? $members : (object) $members;
    }
}
