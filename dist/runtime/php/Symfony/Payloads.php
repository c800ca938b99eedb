<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\Body;
use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\Payload;
use Symfony\Component\HttpFoundation\Request;

/**
 * The parts of Symfony's request.
 *
 * @internal
 */
final class Payloads
{
    public static function body(Request $request): Payload
    {
        return Body::of((string) $request->headers->get('Content-Type'), $request->getContent(), $request->request->all(), $request->files->all());
    }

    public static function query(Request $request, ?string $key = null): FormPayload
    {
        $fields = $request->query->all($key);
        $text = $request->server->getString('QUERY_STRING');
        // PHP has warned of too many fields already.
        @\parse_str($text, $parsed);

        // A forwarded request has a query of its own, but the text of its parent.
        return $parsed === $request->query->all() ? FormPayload::ofText($text, $key) : FormPayload::ofFields($fields);
    }
}
