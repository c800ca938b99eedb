<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;

/**
 * The base of every exception that says that data is invalid.
 *
 * @phpstan-import-type Document from Problem
 */
abstract class JSONModelValidationException extends \Exception
{
    /** @return list<Violation> */
    abstract public function getViolations(): array;

    /** Whether the report reached a limit, so that there may be more violations than it has. */
    public function isTruncated(): bool
    {
        return false;
    }

    /**
     * The problem document of RFC 9457. Its status is 400 for data that cannot be parsed, else 422.
     *
     * @return Document
     */
    public function toProblem(): array
    {
        $violations = $this->getViolations();

        return Problem::document(Problem::statusOf($violations), $violations, $this->isTruncated());
    }

    /** The value with an exception for each fault in it. They are never thrown, and a thousand stack traces are large. */
    protected static function withExceptions(mixed $value): mixed
    {
        if (!$value instanceof Fault && !$value instanceof FaultList) {
            return \is_array($value) ? \array_map(self::withExceptions(...), $value) : $value;
        }
        $exception = $value instanceof Fault ? $value->toException() : (new ErrorRegistryException())->fill($value);
        (new \ReflectionProperty(\Exception::class, 'trace'))->setValue($exception, []);

        return $exception;
    }
}
