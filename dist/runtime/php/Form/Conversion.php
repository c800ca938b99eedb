<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Form;

use Modelwright\Runtime\Absent;
use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\Report;

/**
 * Converts the texts of a form by its schema. The generated checks are all that knows the schema, so they are run with
 * a report that answers each refusal with another reading, until the value passes or no reading is left.
 *
 * @internal
 */
final class Conversion
{
    private const MAX_ROUNDS = 20;

    private const UNREADABLE = \PHP_INT_MAX >> 24;

    /** @var array<string, array{mixed, int, mixed}> It also holds what was converted, so that no other object gets its id. */
    private array $results = [];

    /** The weight that may still be checked. It keeps nested choices linear in the form. */
    private int $budget;

    /** @var array<string, true>|null The form's own lists of one item with their keys, as text. */
    private ?array $shortLists = null;

    public function __construct(private readonly mixed $form)
    {
        $this->budget = (1 << 20) + 64 * Json::weigh($form);
    }

    /**
     * @param \Closure(mixed, ?Report): bool $check
     * @return array{mixed, int} The converted value, and its distance from a valid one.
     */
    public function convert(\Closure $check, mixed $value, string|int $key = ''): array
    {
        if (\is_array($value)) {
            return $this->inRounds($check, $value, $key);
        }
        $function = new \ReflectionFunction($check);
        $id = "{$function->getClosureScopeClass()?->name}::{$function->name} "
            . ($value instanceof \stdClass ? \spl_object_id($value) : \serialize($value));
        if (!isset($this->results[$id])) {
            // A list of its own kind would put the value into list after list. It meets this result instead.
            $this->results[$id] = [$value, self::UNREADABLE, $value];
            $this->results[$id] = [...$this->inRounds($check, $value, $key), $value];
        }

        return [$this->results[$id][0], $this->results[$id][1]];
    }

    /**
     * What the value can stand for among some types. A list with indexes may be an object, but not a list that an earlier
     * round has put around a single value.
     *
     * @param array<array-key, string> $types
     */
    public function readAsOneOf(mixed $value, string|int $key, array $types): mixed
    {
        if (\is_array($value) && \count($value) === 1 && \in_array('object', $types, true)) {
            $this->shortLists ??= self::shortListsIn($this->form, '');
            $types = isset($this->shortLists[\serialize([$key, $value])]) ? $types : \array_diff($types, ['object']);
        }

        return Readings::ofTypes($value, $types);
    }

    /** @return array<string, true> */
    private static function shortListsIn(mixed $value, string|int $key): array
    {
        $lists = \is_array($value) && \count($value) === 1 ? [\serialize([$key, $value]) => true] : [];
        foreach (\is_array($value) || $value instanceof \stdClass ? (array) $value : [] as $name => $part) {
            $lists += self::shortListsIn($part, $name);
        }

        return $lists;
    }

    /**
     * @param \Closure(mixed, ?Report): bool $check
     * @return array{mixed, int}
     */
    private function inRounds(\Closure $check, mixed $value, string|int $key): array
    {
        $distance = self::UNREADABLE;
        for ($count = 0; $count < self::MAX_ROUNDS && ($this->budget -= Json::weigh($value)) > 0; $count++) {
            if ($value === Absent::Value || $check($value, null)) {
                return [$value, 0];
            }
            $round = new Round($this, new Location($key, $value));
            $check($value, FormReport::start($round, $round->base, $value));
            [$value, $hasChanged] = $round->finish();
            $distance = \max(1, $round->distance);
            if (!$hasChanged) {
                break;
            }
        }

        return [$value, $distance];
    }
}
