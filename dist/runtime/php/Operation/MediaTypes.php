<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\File;

/**
 * Compares media types, and finds that of a file.
 *
 * @internal
 */
final class MediaTypes
{
    public const BYTES = 'application/octet-stream';

    private const BY_EXTENSION = [
        'csv' => 'text/csv', 'gif' => 'image/gif', 'gz' => 'application/gzip', 'htm' => 'text/html', 'html' => 'text/html',
        'jpeg' => 'image/jpeg', 'jpg' => 'image/jpeg', 'json' => 'application/json', 'md' => 'text/markdown',
        'mp3' => 'audio/mpeg', 'mp4' => 'video/mp4', 'pdf' => 'application/pdf', 'png' => 'image/png', 'svg' => 'image/svg+xml',
        'txt' => 'text/plain', 'wav' => 'audio/wav', 'webp' => 'image/webp', 'xml' => 'application/xml', 'zip' => 'application/zip',
    ];

    /** In lower case, without parameters such as the charset. */
    public static function essence(string $type): string
    {
        return \strtolower(\trim(\explode(';', $type, 2)[0]));
    }

    public static function isRange(string $type): bool
    {
        return \str_contains(self::essence($type), '*');
    }

    public static function isJson(string $type): bool
    {
        return \preg_match('~^[^/]+/(?:x-|.+\+)?json\z~', self::essence($type)) === 1;
    }

    /**
     * The most specific of the declared types or ranges that covers a type.
     *
     * @template T of array-key
     * @param list<T> $declared
     * @return T|null
     */
    public static function covering(array $declared, string $type): string|int|null
    {
        $essence = self::essence($type);
        $spelling = static fn (string $text): string => \strtolower(\str_replace([' ', '"'], '', $text));
        $best = [null, 0];
        foreach ($declared as $each) {
            $own = self::essence("$each");
            $rank = match (true) {
                $own === $essence => $spelling("$each") === $spelling($type) ? 4 : 3,
                $own === '*/*' => 1,
                default => \preg_match('~^' . \str_replace('\*', '[^/]*', \preg_quote($own, '~')) . '\z~', $essence) === 1 ? 2 : 0,
            };
            $best = $rank > $best[1] ? [$each, $rank] : $best;
        }

        return $best[0];
    }

    /**
     * The type to send a file with: its own, else what its name says if that is allowed, else the only one allowed.
     *
     * @param list<string> $allowed None allows any.
     */
    public static function ofFile(File $file, array $allowed, ?string $default): string
    {
        $guess = self::BY_EXTENSION[\strtolower(\pathinfo($file->name ?? '', \PATHINFO_EXTENSION))] ?? $default;
        $only = \count($allowed) === 1 && !self::isRange($allowed[0]) ? $allowed[0] : null;
        $isAllowed = $guess !== null && ($allowed === [] || self::covering($allowed, $guess) !== null);

        return $file->type ?? ($isAllowed ? $guess : $only ?? $guess) ?? self::BYTES;
    }

    /** Whether it can stand in a header. */
    public static function isWellFormed(string $type): bool
    {
        return \preg_match('~^[\w!#$&^.+-]+/[\w!#$&^.+-]+(?: *;[ -\~]*)?\z~', $type) === 1;
    }
}
