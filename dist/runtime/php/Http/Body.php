<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

/**
 * Chooses how a body is read.
 *
 * @internal
 */
final class Body
{
    /**
     * @param array<array-key, mixed> $fields The form as PHP has parsed it.
     * @param array<array-key, mixed> $files
     * @throws InvalidRequestException
     */
    public static function of(string $contentType, string $content, array $fields, array $files): Payload
    {
        $type = \strtolower(\trim(\explode(';', $contentType)[0]));
        $isParsed = $fields !== [] || $files !== [];

        return match (true) {
            \preg_match('~^application/(?:x-|[^/]+\+)?json$~', $type) === 1 => new JsonPayload($content),
            $type === 'application/x-www-form-urlencoded' => $content === '' ? FormPayload::ofFields($fields, $files) : FormPayload::ofText($content),
            $type === 'multipart/form-data' && !$isParsed && \stripos($content, 'Content-Disposition') !== false
                => throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'form', 'The form is too large, or was not sent with POST'),
            $type === 'multipart/form-data', $content === '' && $isParsed => FormPayload::ofFields($fields, $files),
            $content === '' => new JsonPayload(''),
            default => throw InvalidRequestException::ofWhole(Problem::UNSUPPORTED, 'contentType', 'The body must be JSON or a form'),
        };
    }
}
