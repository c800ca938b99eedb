<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/** @internal */
final class Identifier
{
    public static function isUuid(string $text): bool
    {
        return \preg_match('/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/Di', $text) === 1;
    }

    public static function isJsonPointer(string $text): bool
    {
        return $text === '' || ($text[0] === '/' && \preg_match('/~(?![01])/', $text) === 0);
    }

    public static function isRelativeJsonPointer(string $text): bool
    {
        return \preg_match('/^(?:0|[1-9]\d*+)(?:[+-][1-9]\d*+)?(.*)$/Ds', $text, $parts) === 1
            && ($parts[1] === '#' || self::isJsonPointer($parts[1]));
    }
}
