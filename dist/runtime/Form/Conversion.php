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

    /** @var array<string, array{\stdClass, array{mixed, int}}> It holds each object, so that no other gets its id. */
    private array $results = [];

    /** The weight that may still be checked. It keeps nested choices linear in the form. */
    private int $budget;

    public function __construct(mixed $form)
    {
        $this->budget = (1 << 20) + 64 * Json::weigh($form);
    }

    /**
     * @param \Closure(mixed, ?Report): bool $check
     * @return array{mixed, int} The converted value, and its distance from a valid one.
     */
    public function convert(\Closure $check, mixed $value): array
    {
        if (!$value instanceof \stdClass) {
            return $this->inRounds($check, $value);
        }
        $function = new \ReflectionFunction($check);
        $id = "{$function->getClosureScopeClass()?->name}::{$function->name} " . \spl_object_id($value);

        return ($this->results[$id] ??= [$value, $this->inRounds($check, $value)])[1];
    }

    /**
     * @param \Closure(mixed, ?Report): bool $check
     * @return array{mixed, int}
     */
    private function inRounds(\Closure $check, mixed $value): array
    {
        $distance = \PHP_INT_MAX >> 16;
        for ($count = 0; $count < self::MAX_ROUNDS && ($this->budget -= Json::weigh($value)) > 0; $count++) {
            if ($value === Absent::Value || $check($value, null)) {
                return [$value, 0];
            }
            $round = new Round($this, new Location('', $value));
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
