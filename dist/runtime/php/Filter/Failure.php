<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Filter;

use Modelwright\Runtime\Exception\Filter\InvalidFilterValueException;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * What a filter threw, in place of its result.
 *
 * @internal
 */
final class Failure
{
    private const MAX_FRAMES = 5;

    public function __construct(public readonly string $filter, public readonly \Throwable $cause)
    {
    }

    public function faultAt(Location $at, string $schemaPointer): Fault
    {
        self::shortenTrace($this->cause);
        $headline = "Invalid value for property {$at->label()} denied by filter $this->filter";
        $details = ['filterToken' => $this->filter, 'filterException' => $this->cause];

        return new Fault(InvalidFilterValueException::class, $at, 'filter', "$schemaPointer/filter", $headline, $details);
    }

    /** A report may hold a thousand causes, each with a frame for every level of the data. */
    private static function shortenTrace(\Throwable $cause): void
    {
        for ($error = $cause; $error !== null; $error = $error->getPrevious()) {
            $trace = new \ReflectionProperty($error instanceof \Error ? \Error::class : \Exception::class, 'trace');
            $trace->setValue($error, \array_slice($error->getTrace(), 0, self::MAX_FRAMES));
        }
    }
}
