<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\Violation;

/** A response is not what its operation declares. */
final class InvalidResponseException extends InvalidMessageException
{
    /**
     * @internal
     * @param list<Violation> $violations
     */
    public function __construct(
        private readonly int $status,
        private readonly string $content,
        string $message,
        array $violations,
        bool $isTruncated,
        ?\Throwable $previous,
    ) {
        parent::__construct($message, $violations, $isTruncated, $previous);
    }

    public function getStatus(): int
    {
        return $this->status;
    }

    /** The text of the body. */
    public function getContent(): string
    {
        return $this->content;
    }
}
