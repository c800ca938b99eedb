<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Data\FileSource;

/**
 * Bytes to upload, with a name and a media type. Nothing is read until it is needed.
 *
 *     new File(fopen('/tmp/4f2a', 'rb'), 'invoice.pdf', 'application/pdf')
 */
final class File
{
    public readonly ?string $name;
    public readonly ?string $type;
    private readonly FileSource $source;

    /**
     * @param mixed $source Bytes, a stream, an SplFileInfo, a CURLFile, or a stream or an upload of PSR-7.
     * @param string|null $name By default that of the source.
     * @param string|null $type By default that of the source, if it has one.
     */
    public function __construct(mixed $source, ?string $name = null, ?string $type = null)
    {
        if (!FileSource::takes($source)) {
            throw new \InvalidArgumentException('A file cannot be made from ' . \get_debug_type($source) . '.');
        }
        $this->source = new FileSource($source);
        $this->name = $name ?? $this->source->name();
        $this->type = $type ?? $this->source->type();
    }

    /**
     * Null if the value is no bytes, stream or file.
     *
     * @internal
     */
    public static function from(mixed $value): ?self
    {
        return $value instanceof self ? $value : (FileSource::takes($value) ? new self($value) : null);
    }

    /** @throws \RuntimeException */
    public function getContents(): string
    {
        $bytes = '';
        foreach ($this->source->chunks() as $chunk) {
            $bytes .= $chunk;
        }

        return $bytes;
    }

    /** @throws \RuntimeException */
    public function getSize(): int
    {
        return $this->source->size();
    }

    /**
     * @internal
     * @return \Generator<int, string>
     * @throws \RuntimeException
     */
    public function chunks(): \Generator
    {
        return $this->source->chunks();
    }
}
