<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Reads what a caller may give as a file, from its start and as often as needed. It names no framework's class, so none
 * needs to be installed.
 *
 * @internal
 */
final class FileSource
{
    private const CHUNK_BYTES = 1 << 16;

    private ?int $size = null;

    /** @var resource|null The bytes of a stream that cannot be read twice. */
    private $copy = null;

    public function __construct(private readonly mixed $source)
    {
    }

    public static function takes(mixed $value): bool
    {
        return \is_string($value) || \is_resource($value) || $value instanceof \SplFileInfo || $value instanceof \CURLFile
            || self::is($value, 'UploadedFileInterface') || self::is($value, 'StreamInterface');
    }

    /**
     * A stream with all the chunks, at its start. PHP keeps a large one on disk.
     *
     * @param iterable<string> $chunks
     * @return resource
     * @throws \RuntimeException
     */
    public static function spooled(iterable $chunks)
    {
        $stream = \fopen('php://temp', 'w+b') ?: throw new \RuntimeException('PHP cannot open a temporary file');
        foreach ($chunks as $chunk) {
            if (@\fwrite($stream, $chunk) !== \strlen($chunk)) {
                throw new \RuntimeException('PHP cannot write to its temporary folder');
            }
        }
        \rewind($stream);

        return $stream;
    }

    public function name(): ?string
    {
        $source = $this->source;
        $sent = $this->ask('getClientFilename') ?? $this->ask('getClientOriginalName') ?? $this->ask('getPostFilename');
        $path = match (true) {
            $source instanceof \SplFileInfo => $source->getPathname(),
            $source instanceof \CURLFile => $source->getFilename(),
            \is_resource($source) => \get_resource_type($source) === 'stream' ? \stream_get_meta_data($source)['uri'] ?? null : null,
            default => self::is($source, 'StreamInterface') ? self::call($source, 'getMetadata', 'uri') : null,
        };

        // A URL may hold a secret.
        return $sent ?? (\is_string($path) && $path !== '' && !\str_contains($path, '://') ? \basename($path) : null);
    }

    public function type(): ?string
    {
        return $this->ask('getClientMediaType') ?? $this->ask('getClientMimeType')
            ?? ($this->source instanceof \CURLFile ? $this->ask('getMimeType') : null);
    }

    public function size(): int
    {
        if ($this->size === null) {
            $size = 0;
            foreach ($this->chunks() as $chunk) {
                $size += \strlen($chunk);
            }
            $this->size = $size;
        }

        return $this->size;
    }

    /**
     * @return \Generator<int, string>
     * @throws \RuntimeException
     */
    public function chunks(): \Generator
    {
        $source = $this->copy ?? $this->opened();
        if (\is_string($source)) {
            yield $source;

            return;
        }
        if (!self::rewind($source)) {
            $source = $this->copy = self::spooled(self::rest($source));
        }
        yield from self::rest($source);
    }

    private function opened(): mixed
    {
        $source = $this->source;
        if (($source instanceof \SplFileInfo && !$source instanceof \SplFileObject) || $source instanceof \CURLFile) {
            $path = $source instanceof \CURLFile ? $source->getFilename() : $source->getPathname();

            return (\is_file($path) ? @\fopen($path, 'rb') : false) ?: throw self::unreadable();
        }

        return self::is($source, 'UploadedFileInterface') ? self::call($source, 'getStream') : $source;
    }

    /** Tells whether the stream can go back to its start. */
    private static function rewind(mixed $stream): bool
    {
        if (\is_resource($stream)) {
            $about = \get_resource_type($stream) === 'stream' ? \stream_get_meta_data($stream) : null;

            return $about !== null && \strpbrk($about['mode'], 'r+') !== false
                ? $about['seekable'] && @\rewind($stream)
                : throw self::unreadable();
        }
        $isSeekable = $stream instanceof \SplFileObject || self::call($stream, 'isSeekable') === true;
        if ($isSeekable) {
            self::call($stream, 'rewind');
        }

        return $isSeekable;
    }

    /** @return \Generator<int, string> */
    private static function rest(mixed $stream): \Generator
    {
        while (true) {
            $chunk = \is_resource($stream)
                ? @\fread($stream, self::CHUNK_BYTES)
                : self::call($stream, $stream instanceof \SplFileObject ? 'fread' : 'read', self::CHUNK_BYTES);
            if ($chunk === '') {
                return;
            }
            yield \is_string($chunk) ? $chunk : throw self::unreadable();
        }
    }

    /** The text that a method of the source gives, if it has the method. */
    private function ask(string $method): ?string
    {
        $text = \is_object($this->source) && \method_exists($this->source, $method) ? self::call($this->source, $method) : null;

        return \is_string($text) && $text !== '' ? $text : null;
    }

    private static function call(mixed $object, string $method, mixed ...$arguments): mixed
    {
        $callable = [$object, $method];

        return \is_callable($callable) ? $callable(...$arguments) : throw self::unreadable();
    }

    private static function is(mixed $value, string $psrInterface): bool
    {
        return \is_object($value) && \is_a($value, "Psr\\Http\\Message\\$psrInterface");
    }

    private static function unreadable(): \RuntimeException
    {
        return new \RuntimeException('The file cannot be read');
    }
}
