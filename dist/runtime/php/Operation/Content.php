<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\File;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Operation;

/**
 * A valid body of a request. Its files are read only if somebody asks for its value.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class Content
{
    private bool $hasFileContents = false;

    /**
     * @param Media $media
     * @param mixed $value What its model has read, with stand-ins for the files. A File for a body that is text or bytes.
     * @param mixed $source What the value was read from. Without a model it is the data.
     * @param array<array-key, File|array<mixed>> $files
     */
    public function __construct(
        public readonly string $mediaType,
        public readonly array $media,
        private mixed $value,
        private readonly mixed $source = null,
        private readonly array $files = [],
    ) {
    }

    /** What the getter of the operation gives. */
    public function value(): mixed
    {
        if ($this->files !== [] && !$this->hasFileContents) {
            $members = (array) $this->data(true);
            $bytesOf = static fn (mixed $each): mixed => $each instanceof File ? $each->getContents() : $each;
            $this->value = isset($this->media['model'])
                ? (new ModelClass($this->media['model']))->call('fromValue', (object) $members)
                : Json::plain(\array_map(static fn (mixed $each): mixed => \is_array($each) ? \array_map($bytesOf, $each) : $bytesOf($each), $members));
            $this->hasFileContents = true;
        }

        return $this->value instanceof File ? $this->value->getContents() : $this->value;
    }

    /** What is to be written: JSON data, with a File wherever there is one. */
    public function data(bool $withHidden): mixed
    {
        if ($this->value instanceof File) {
            return $this->value;
        }
        $data = $this->dataWithStandIns($withHidden);
        if ($this->files === []) {
            return $data;
        }
        $members = (array) $data;
        foreach (\array_intersect_key($this->files, $members) as $key => $file) {
            // One file may have filled a list.
            $members[$key] = \is_array($members[$key]) && $file instanceof File ? [$file] : $file;
        }

        return (object) $members;
    }

    public function dataWithStandIns(bool $withHidden): mixed
    {
        return isset($this->media['model']) ? ModelData::ofValue($this->media['model'], $this->value, $this->source, $withHidden) : $this->source;
    }
}
