<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Psr15;

use Modelwright\Runtime\Exception\Wording;
use Modelwright\Runtime\Http\InvalidRequestException;
use Psr\Http\Message\ResponseFactoryInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;

/** Answers a request that ModelReader rejects with a problem of RFC 9457. Any other rejection is not the client's fault. */
final class ProblemMiddleware implements MiddlewareInterface
{
    public function __construct(
        private readonly ResponseFactoryInterface $responses,
        private readonly ?Wording $wording = null,
    ) {
    }

    public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface
    {
        try {
            return $handler->handle($request);
        } catch (InvalidRequestException $error) {
            $problem = $this->wording?->problemOf($error) ?? $error->toProblem();
            $response = $this->responses->createResponse($error->getStatusCode());
            $response->getBody()->write(\json_encode($problem, \JSON_UNESCAPED_SLASHES | \JSON_THROW_ON_ERROR));

            return $response->withHeader('Content-Type', 'application/problem+json');
        }
    }
}
