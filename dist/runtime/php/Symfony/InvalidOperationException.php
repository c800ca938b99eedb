<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Symfony\Component\HttpKernel\Exception\HttpException;

/**
 * A request that does not fit its operation. Its answer lists the violations, whatever its status is.
 *
 * @internal
 */
final class InvalidOperationException extends HttpException
{
    /** @param bool $hasProblems Whether the operation declares problems of RFC 9457. */
    public function __construct(int $status, string $message, \Throwable $previous, public readonly bool $hasProblems)
    {
        parent::__construct($status, $message, $previous);
    }
}
