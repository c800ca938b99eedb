<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Exception\Generic\InvalidJsonException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Pattern\UndecidedMatch;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;
use Modelwright\Runtime\Validation\Faults\ViolationList;

/**
 * Finds out why a value was rejected.
 *
 * @internal
 */
final class Diagnosis
{
    /** @param \Closure(mixed, ?Report): bool $check */
    public static function of(\Closure $check, Location $root, bool $collects): FaultList
    {
        $recorder = new Recorder($root, new Inspection($root, $collects), 0, true);
        try {
            $check($root->value, Report::start($recorder, $root, $root->value));
        } catch (UndecidedMatch $match) {
            return self::withUndecided($match, $check, $root, $collects);
        } catch (ValidationException $error) {
            return new FaultList([$error->fault()]);
        }

        // Only a filter or a format of the user's that changes its mind can leave no fault.
        return new FaultList($recorder->faults() ?: [Report::unexplained($root, '')], $recorder->inspection->isTruncated);
    }

    public static function notJson(Location $at, string $reason): Fault
    {
        $headline = "Invalid JSON for {$at->label()}: $reason";

        return new Fault(InvalidJsonException::class, $at, 'json', '', $headline, ['reason' => $reason]);
    }

    /** For a value that json_encode() has refused, as it does bytes that are not UTF-8. */
    public static function unencodable(Location $root, \JsonException $refusal): Fault
    {
        $isRefused = static fn (mixed $part): bool => \is_scalar($part) && \json_encode($part) === false;
        $reason = $refusal->getCode() === \JSON_ERROR_UTF8 ? 'Malformed UTF-8' : $refusal->getMessage();

        return self::notJson($root->findWhere($isRefused) ?? $root, $reason);
    }

    /**
     * Checks again as if the pattern did not match, which leads the report to the text's place.
     *
     * @param \Closure(mixed, ?Report): bool $check
     */
    private static function withUndecided(UndecidedMatch $match, \Closure $check, Location $root, bool $collects): FaultList
    {
        $recorder = new Recorder($root, new Inspection($root, $collects), 0, true);
        try {
            $match->whileTakenAsMismatch(static fn (): bool => $check($root->value, Report::start($recorder, $root, $root->value)));
        } catch (UndecidedMatch) {
            $recorder->inspection->truncate();
        }
        $faults = $recorder->faults();
        $own = $match->fault ?? $match->faultAt($root->find($match->text) ?? $root, '', $match->regex);

        return new FaultList(
            ViolationList::of($faults)->has($own) ? $faults : [$own, ...$faults],
            $recorder->inspection->isTruncated,
        );
    }
}
