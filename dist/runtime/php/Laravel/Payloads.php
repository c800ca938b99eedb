<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Http\Request;
use Modelwright\Runtime\Http\Body;
use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Payload;

/**
 * The parts of Laravel's request, as the client sent them.
 *
 * @internal
 */
final class Payloads
{
    /** The body, or the query where there is none. The model of an operation's query always reads the query. */
    public static function input(Request $request, ModelClass $class): Payload
    {
        $query = self::query($request);
        if ($class->has('toQueryString') || \in_array($request->getRealMethod(), ['GET', 'HEAD'], true)) {
            return $query;
        }
        $contentType = (string) $request->headers->get('Content-Type');
        $body = Body::of($contentType, $request->getContent(), KeepFormAsSent::fieldsOf($request), $request->files->all());

        return $body->isEmpty() && !$request->isJson() && !$query->isEmpty() ? $query : $body;
    }

    public static function query(Request $request): FormPayload
    {
        $text = $request->server->getString('QUERY_STRING');

        return $text === '' ? FormPayload::ofFields($request->query->all()) : FormPayload::ofText($text);
    }
}
