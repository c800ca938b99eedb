<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\Violation;

/**
 * The violations of a request or a response. The exception of the model that found them, if any, is the previous.
 *
 * @internal
 */
abstract class InvalidMessageException extends JSONModelValidationException
{
    /** @param list<Violation> $violations */
    public function __construct(
        string $message,
        private readonly array $violations,
        private readonly bool $isTruncated,
        ?\Throwable $previous,
    ) {
        parent::__construct($message, 0, $previous);
    }

    public function getViolations(): array
    {
        return $this->violations;
    }

    public function isTruncated(): bool
    {
        return $this->isTruncated;
    }
}
