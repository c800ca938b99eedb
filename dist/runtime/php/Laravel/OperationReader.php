<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Http\Request;
use Illuminate\Routing\Route;
use Modelwright\Runtime\File;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\IncomingRequest;
use Modelwright\Runtime\Operation\RequestReader;

/**
 * Reads an operation from Laravel's request, as the client sent it.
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
        $route = ($request->getRouteResolver())();
        $headers = $request->headers->all();
        $uploads = $request->files->all();
        // In a test, postJson() has the files beside the JSON text of the other fields.
        $isJsonWithFiles = $uploads !== [] && $request->isJson();
        $fields = $isJsonWithFiles ? (array) \json_decode($request->getContent(), true) : KeepFormAsSent::fieldsOf($request);
        $body = new File($isJsonWithFiles ? '' : $request->getContent(true));
        if ($isJsonWithFiles) {
            $headers['content-type'] = 'multipart/form-data';
        }

        return RequestReader::read($operation, new IncomingRequest(
            $request->getBaseUrl() . $request->getPathInfo(),
            $route instanceof Route ? $route->originalParameters() : [],
            Payloads::query($request)->form(),
            $headers,
            $body,
            $fields,
            $uploads,
            $request->cookies->all(),
        ), [Errors::class, 'ofOperation']);
    }
}
