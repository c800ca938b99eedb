<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\ErrorRegistryExceptionInterface;
use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Exception\Wording;
use Modelwright\Runtime\Validation\Details;

/** A rejection that is the client's fault, whatever exception the model itself throws. That one is the previous. */
final class InvalidRequestException extends InvalidMessageException
{
    /**
     * @internal
     * @param Problem::MALFORMED|Problem::UNSUPPORTED|Problem::INVALID $status
     * @param list<Violation> $violations
     */
    public function __construct(
        private readonly int $status,
        array $violations,
        bool $isTruncated = false,
        ?\Throwable $previous = null,
    ) {
        parent::__construct(\implode("\n", \array_column($violations, 'message')), $violations, $isTruncated, $previous);
    }

    /**
     * @internal
     * @param Problem::MALFORMED|Problem::UNSUPPORTED|Problem::INVALID $status
     */
    public static function ofWhole(int $status, string $keyword, string $message): self
    {
        return new self($status, [new Violation('', $keyword, '', $message)]);
    }

    /** @internal */
    public static function ofType(string $expected, string $message): self
    {
        return new self(Problem::INVALID, [Details::note(new Violation('', 'type', '', $message), ['expectedType' => $expected])]);
    }

    /**
     * Null for an error that is no rejection. The options of a target decide which of three forms a rejection has.
     *
     * @internal
     */
    public static function ofRejection(\Throwable $error): ?self
    {
        $parts = match (true) {
            $error instanceof JSONModelValidationException => [$error],
            $error instanceof ErrorRegistryExceptionInterface => $error->getErrors(),
            $error->getPrevious() instanceof ValidationException => [$error->getPrevious()],
            default => [],
        };
        $violations = [];
        $isTruncated = false;
        foreach ($parts as $part) {
            \array_push($violations, ...$part->getViolations());
            $isTruncated = $isTruncated || $part->isTruncated();
        }

        return $violations === [] ? null : new self(Problem::statusOf($violations), $violations, $isTruncated, $error);
    }

    /**
     * 400 for a body that cannot be parsed, 415 for its content type, and 422 for violations of the schema.
     *
     * @return Problem::MALFORMED|Problem::UNSUPPORTED|Problem::INVALID
     */
    public function getStatusCode(): int
    {
        return $this->status;
    }

    /** The problem document of RFC 9457, with the status of getStatusCode(). */
    public function toProblem(): array
    {
        return Problem::document($this->status, $this->getViolations(), $this->isTruncated());
    }

    /**
     * Each message with the keys that lead to its place. A last one says so if the report is truncated.
     *
     * @internal
     * @return list<array{list<string>, string}>
     */
    public function placedMessages(?Wording $wording = null): array
    {
        $end = $this->isTruncated() ? [new Violation('', 'truncated', '', 'The report stops here; there may be more errors.')] : [];
        $placed = [];
        foreach ([...$this->getViolations(), ...$end] as $violation) {
            $placed[] = [Pointer::keys($violation->pointer), $wording?->messageOf($violation) ?? $violation->message];
        }

        return $placed;
    }
}
