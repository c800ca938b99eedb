<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\IncomingRequest;
use Modelwright\Runtime\Operation\RequestReader;
use Symfony\Component\HttpFoundation\Request;

/**
 * Reads an operation from Symfony's request.
 *
 * @internal
 */
final class OperationReader
{
    /**
     * @template T of Operation<mixed>
     * @param class-string<T> $operation
     * @return T
     */
    public static function read(string $operation, Request $request): Operation
    {
        return RequestReader::read($operation, new IncomingRequest(
            $request->getBaseUrl() . $request->getPathInfo(),
            (array) $request->attributes->get('_route_params'),
            Payloads::query($request)->form(),
            $request->headers->all(),
            new File($request->getContent(true)),
            $request->request->all(),
            $request->files->all(),
            $request->cookies->all(),
        ), [Errors::class, 'ofOperation']);
    }
}
