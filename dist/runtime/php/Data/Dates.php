<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

use Modelwright\Runtime\Format\Time;

/** @internal */
final class Dates
{
    /**
     * A valid date or date-time of RFC 3339. A date is midnight in UTC, digits past microseconds are cut off, and a
     * leap second reads as the second before it.
     */
    public static function parse(string $text): \DateTimeImmutable
    {
        $fitted = \preg_replace(['/(\.\d{6})\d+/', '/(T\d\d:\d\d):60/'], ['$1', '$1:59'], \strtoupper($text));

        return new \DateTimeImmutable((string) $fitted, new \DateTimeZone('UTC'));
    }

    /** For a text whose format has not been checked. */
    public static function parseIfValid(string $text): \DateTimeImmutable|string
    {
        return Time::isDateTime($text) || Time::isDate($text) ? self::parse($text) : $text;
    }

    public static function format(\DateTimeInterface $date): string
    {
        $date = self::withWritableOffset($date);
        $zone = $date->format('e') === 'Z' ? 'Z' : $date->format('P');

        return \str_replace('.000000', '', $date->format('Y-m-d\TH:i:s.u')) . $zone;
    }

    /** The same instant, in UTC if its offset has seconds, as old dates in most zones do: no format holds those. */
    public static function withWritableOffset(\DateTimeInterface $date): \DateTimeInterface
    {
        return $date->getOffset() % 60 === 0
            ? $date
            : \DateTimeImmutable::createFromInterface($date)->setTimezone(new \DateTimeZone('UTC'));
    }
}
