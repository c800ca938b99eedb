<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Psr\Http\Message\ResponseInterface;

/**
 * A success, with its status and headers.
 *
 * @template-covariant TBody
 */
final class Reply
{
    /**
     * @internal
     * @param TBody $body
     */
    public function __construct(private readonly ResponseInterface $response, private readonly mixed $body)
    {
    }

    /** @return TBody */
    public function getBody(): mixed
    {
        return $this->body;
    }

    public function getStatus(): int
    {
        return $this->response->getStatusCode();
    }

    public function getHeader(string $name): ?string
    {
        return $this->response->hasHeader($name) ? $this->response->getHeaderLine($name) : null;
    }

    public function getResponse(): ResponseInterface
    {
        return $this->response;
    }
}
