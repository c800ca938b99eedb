<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Validation\Details;
use Modelwright\Runtime\Validation\Location;

/**
 * What is wrong with a value. An exception holds a stack trace, so one is made of a fault only when somebody asks.
 *
 * @internal
 */
class Fault
{
    /** @var class-string<ValidationException> */
    public $exceptionClass = ValidationException::class;

    /** @var Location */
    public $at;

    /** @var string */
    public $keyword = '';

    /** @var string */
    public $schemaPointer = '';

    /** @var string The message, without the faults of the value's parts. */
    public $headline = '';

    /** @var array<string, mixed> */
    private $details = [];

    /**
     * @param class-string<ValidationException> $exceptionClass
     * @param array<string, mixed> $details What the exception's getters give, by the name that toArray() uses.
     */
    public function __construct(
        string $exceptionClass,
        Location $at,
        string $keyword,
        string $schemaPointer,
        string $headline,
        array $details = [],
    ) {
        $this->exceptionClass = $exceptionClass;
        $this->at = $at;
        $this->keyword = $keyword;
        $this->schemaPointer = $schemaPointer;
        $this->headline = $headline;
        $this->details = $details;
    }

    /** @return array<string, mixed> A Fault or a FaultList in it, at any depth, stands for its exception. */
    public function details(): array
    {
        return $this->details;
    }

    /** False if it only gathers its causes. */
    public function isViolation(): bool
    {
        return true;
    }

    /** @return list<self> The faults whose violations follow its own. */
    public function causes(): array
    {
        return [];
    }

    /** @return iterable<string, list<self>> What the message lists below the headline, by heading or under ''. */
    public function sections(): iterable
    {
        return [];
    }

    public function toViolation(): Violation
    {
        $violation = new Violation($this->at->pointer(), $this->keyword, $this->schemaPointer, $this->headline);

        return $this->details === [] ? $violation : Details::note($violation, $this->details);
    }

    public function toException(): ValidationException
    {
        return new $this->exceptionClass($this);
    }
}
