<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Client\Secret;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\StreamInterface;

/** The server has answered with a status that is no success of the operation. */
final class ResponseException extends \RuntimeException
{
    /** @var Secret<ResponseInterface> A redirect may repeat a key from the query, and the stream may lead to the request. */
    private readonly Secret $response;

    private readonly mixed $body;

    /** @internal */
    public function __construct(string $message, ResponseInterface $response, mixed $body)
    {
        $this->response = new Secret($response);
        $this->body = $body instanceof StreamInterface ? new Secret($body) : $body;
        parent::__construct($message, $response->getStatusCode());
    }

    public function getStatus(): int
    {
        return $this->getResponse()->getStatusCode();
    }

    public function getResponse(): ResponseInterface
    {
        return $this->response->reveal();
    }

    /** The model that the operation declares for the status. Null if there is none, or if the body does not fit it. */
    public function getBody(): mixed
    {
        return $this->body instanceof Secret ? $this->body->reveal() : $this->body;
    }
}
