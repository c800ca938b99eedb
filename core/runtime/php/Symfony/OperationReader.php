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
    private const FORM = 'application/x-www-form-urlencoded';

    /**
     * @template T of Operation<mixed>
     * @param class-string<T> $operation
     * @return T
     */
    public static function read(string $operation, Request $request): Operation
    {
        $headers = $request->headers->all();
        $body = new File($request->getContent(true));
        $fields = $request->request->all();
        $uploads = $request->files->all();
        // The test client gives a form no text, and one type or none, whether or not it has files.
        if (\in_array($request->headers->get('Content-Type'), [null, self::FORM], true) && $fields + $uploads !== [] && $body->getSize() === 0) {
            $headers['content-type'] = $uploads === [] && isset($operation::contract()['bodies'][self::FORM]) ? self::FORM : 'multipart/form-data';
        }

        return RequestReader::read($operation, new IncomingRequest(
            $request->getBaseUrl() . $request->getPathInfo(),
            (array) $request->attributes->get('_route_params'),
            Payloads::query($request)->form(),
            $headers,
            $body,
            $fields,
            $uploads,
            $request->cookies->all(),
        ), [Errors::class, 'ofOperation']);
    }
}
