<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Psr\Http\Message\ResponseInterface;

/** The server has answered with a status that is no success of the operation. */
final class ResponseException extends \RuntimeException
{
    /** @internal */
    public function __construct(string $message, private readonly ResponseInterface $response, private readonly mixed $body)
    {
        parent::__construct($message, $response->getStatusCode());
    }

    public function getStatus(): int
    {
        return $this->response->getStatusCode();
    }

    public function getResponse(): ResponseInterface
    {
        return $this->response;
    }

    /** The model that the operation declares for the status. Null if there is none, or if the body does not fit it. */
    public function getBody(): mixed
    {
        return $this->body;
    }
}
