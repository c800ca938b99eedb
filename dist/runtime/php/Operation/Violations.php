<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Http\InvalidArgumentsException;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Validation\Details;

/**
 * Gathers what is wrong with the parts of a message.
 *
 * @internal
 */
final class Violations
{
    /** @var list<Violation> */
    private array $found = [];

    /** @var Problem::MALFORMED|Problem::UNSUPPORTED|Problem::INVALID */
    private int $status = Problem::INVALID;

    private bool $isTruncated = false;
    private ?\Throwable $cause = null;

    /**
     * What a part throws for one violation.
     *
     * @param array<string, mixed> $details As a fault of that keyword has them.
     */
    public static function of(string $pointer, string $keyword, string $message, array $details = []): InvalidRequestException
    {
        return new InvalidRequestException(Problem::INVALID, [Details::note(new Violation($pointer, $keyword, '', $message), $details)]);
    }

    /** Takes the violations of the part at a pointer. An error that is no rejection is thrown on. */
    public function add(string $pointer, \Throwable $error): self
    {
        $rejection = $error instanceof InvalidRequestException ? $error : InvalidRequestException::ofRejection($error) ?? throw $error;
        foreach ($rejection->getViolations() as $each) {
            $this->found[] = Details::movedBelow($pointer, $each);
        }
        $this->status = $rejection->getStatusCode() === Problem::INVALID ? $this->status : $rejection->getStatusCode();
        $this->isTruncated = $this->isTruncated || $rejection->isTruncated();
        $this->cause ??= $rejection->getPrevious();

        return $this;
    }

    public function isEmpty(): bool
    {
        return $this->found === [];
    }

    public function inRequest(): InvalidRequestException
    {
        return new InvalidRequestException($this->status, $this->found, $this->isTruncated, $this->cause);
    }

    public function inArguments(string $operation): InvalidArgumentsException
    {
        return new InvalidArgumentsException($this->message('Invalid arguments for', $operation), $this->found, $this->isTruncated, $this->cause);
    }

    public function inResponse(string $operation, int $status, string $content): InvalidResponseException
    {
        $message = $this->message("Invalid response $status to", $operation);

        return new InvalidResponseException($status, $content, $message, $this->found, $this->isTruncated, $this->cause);
    }

    private function message(string $headline, string $operation): string
    {
        $lines = \array_map(static fn (Violation $each): string => \ltrim("$each->pointer: $each->message", ': '), \array_slice($this->found, 0, 50));

        return \implode("\n", [$headline . ' ' . \basename(\strtr($operation, '\\', '/')) . ':', ...$lines]);
    }
}
