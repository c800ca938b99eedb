<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Psr\Http\Client\NetworkExceptionInterface;
use Psr\Http\Message\RequestInterface;

/** No response has arrived, or only a part of one. */
final class NetworkException extends TransportException implements NetworkExceptionInterface
{
    /** @internal */
    public function __construct(string $message, private readonly RequestInterface $request, ?\Throwable $previous)
    {
        parent::__construct($message, 0, $previous);
    }

    /** The request without its credentials. */
    public function getRequest(): RequestInterface
    {
        return $this->request;
    }
}
