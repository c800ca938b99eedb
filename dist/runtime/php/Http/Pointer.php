<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Validation\Location;

/**
 * Reads and writes JSON pointers.
 *
 * @internal
 */
final class Pointer
{
    /** @return list<string> */
    public static function keys(string $pointer): array
    {
        return \array_map(
            static fn (string $step): string => \strtr($step, ['~1' => '/', '~0' => '~']),
            \array_slice(\explode('/', $pointer), 1),
        );
    }

    public static function step(int|string $key): string
    {
        return Location::step(\mb_scrub((string) $key, 'UTF-8'));
    }
}
