<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Reads what a caller may give for `format: binary`. It names no framework's class, so none needs to be installed.
 *
 * @internal
 */
final class Bytes
{
    /**
     * Null if the value is no bytes, stream or file.
     *
     * @throws \JsonException
     */
    public static function of(mixed $value): ?string
    {
        try {
            $bytes = match (true) {
                \is_string($value) => $value,
                \is_resource($value) => self::ofStream($value),
                $value instanceof \SplFileObject => self::ofOpenFile($value),
                $value instanceof \SplFileInfo => $value->isFile() && $value->isReadable() ? \file_get_contents($value->getPathname()) : false,
                self::is($value, 'UploadedFileInterface') && \method_exists($value, 'getStream') => self::of($value->getStream()),
                self::is($value, 'StreamInterface') && $value instanceof \Stringable => (string) $value,
                default => null,
            };
        } catch (\RuntimeException) {
            $bytes = false;
        }

        return $bytes === false ? throw new \JsonException('The file cannot be read') : $bytes;
    }

    /** @phpstan-assert-if-true =object $value */
    private static function is(mixed $value, string $psrInterface): bool
    {
        return \is_object($value) && \is_a($value, "Psr\\Http\\Message\\$psrInterface");
    }

    /** @param resource $stream */
    private static function ofStream($stream): string|false
    {
        $about = \get_resource_type($stream) === 'stream' ? \stream_get_meta_data($stream) : null;

        return $about !== null && \strpbrk($about['mode'], 'r+') !== false
            ? \stream_get_contents($stream, null, $about['seekable'] ? 0 : -1)
            : false;
    }

    private static function ofOpenFile(\SplFileObject $file): string
    {
        $file->rewind();
        $bytes = '';
        while (($chunk = (string) $file->fread(1 << 16)) !== '') {
            $bytes .= $chunk;
        }

        return $bytes;
    }
}
