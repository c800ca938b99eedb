<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/** @internal */
final class Ip
{
    private const MAX_V6_LENGTH = 45;

    public static function isV4(string $text): bool
    {
        return \preg_match('/^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?1)){3}$/D', $text) === 1;
    }

    public static function isV6(string $text): bool
    {
        if (\strlen($text) > self::MAX_V6_LENGTH) {
            return false;
        }
        $tail = (string) \strrchr($text, ':');
        if (self::isV4(\substr($tail, 1))) {
            $text = \substr($text, 0, -\strlen($tail)) . ':0:0';
        }
        $halves = \explode('::', $text);
        $groups = 0;
        foreach ($halves as $half) {
            if ($half !== '' && \preg_match('/^[\da-f]{1,4}(?::[\da-f]{1,4}){0,7}$/Di', $half) !== 1) {
                return false;
            }
            $groups += $half === '' ? 0 : \substr_count($half, ':') + 1;
        }

        return \count($halves) === 1 ? $groups === 8 : \count($halves) === 2 && $groups < 8;
    }
}
