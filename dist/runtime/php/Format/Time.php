<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/**
 * The date and time formats of RFC 3339.
 *
 * @internal
 */
final class Time
{
    private const DURATION = '/^P(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)(?&time)?|(?<time>'
        . 'T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)))$/D';

    public static function isDateTime(string $text): bool
    {
        return \strlen($text) > 11
            && ($text[10] === 'T' || $text[10] === 't')
            && self::isDate(\substr($text, 0, 10))
            && self::isTime(\substr($text, 11));
    }

    public static function isDate(string $text): bool
    {
        // checkdate() knows no year 0; leap years repeat every 400.
        return \preg_match('/^(\d{4})-(\d\d)-(\d\d)$/D', $text, $parts) === 1
            && \checkdate((int) $parts[2], (int) $parts[3], (int) $parts[1] + 400);
    }

    public static function isTime(string $text): bool
    {
        $pattern = '/^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/Di';
        if (\preg_match($pattern, $text, $parts) !== 1) {
            return false;
        }
        if ($parts[3] !== '60') {
            return true;
        }
        // A leap second ends the day in UTC.
        $offset = ((int) ($parts[5] ?? 0) * 60 + (int) ($parts[6] ?? 0)) * (($parts[4] ?? '+') === '+' ? 1 : -1);

        return ((int) $parts[1] * 60 + (int) $parts[2] - $offset + 1440) % 1440 === 1439;
    }

    public static function isDuration(string $text): bool
    {
        return \preg_match(self::DURATION, $text) === 1;
    }
}
