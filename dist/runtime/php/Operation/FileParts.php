<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Pointer;
use Modelwright\Runtime\Operation;

/**
 * Checks the files of a body without holding them in memory. Its model sees a short text in place of each.
 *
 * @internal
 * @phpstan-import-type FileRule from Operation
 */
final class FileParts
{
    /** It is long enough for the bounds of a branch, which no rule has. */
    private const MAX_STAND_IN_BYTES = 1 << 16;

    /** @var array<array-key, File|array<mixed>> */
    public array $files = [];

    /** A received one has a stand-in of one byte, as an empty field stands for no list at all. */
    public bool $hasEmptyFile = false;

    /**
     * @param array<array-key, FileRule>|null $rules Null for a body without a schema, any part of which may be a file.
     * @param bool $isReceived The type of a file is what its sender has said. Otherwise, one is found for it.
     */
    public function __construct(private readonly ?array $rules, private readonly bool $isReceived)
    {
    }

    /**
     * The members with stand-ins for their files.
     *
     * @param array<array-key, mixed> $members
     * @return array<array-key, mixed>
     * @throws InvalidRequestException
     */
    public function taken(array $members): array
    {
        foreach ($members as $key => $value) {
            $rule = $this->rules === null ? ['takesText' => true] : $this->rules[$key] ?? null;
            if ($rule === null) {
                continue;
            }
            $isList = \is_array($value) && \array_is_list($value);
            $items = $isList ? $value : [$value];
            $standIns = $items;
            foreach ($items as $index => $item) {
                $isText = \is_string($item) && isset($rule['takesText']) && \mb_check_encoding($item, 'UTF-8');
                $file = $isText ? null : File::from($item);
                if ($file !== null) {
                    $pointer = Pointer::step($key) . ($isList ? "/$index" : '');
                    // A field that is no upload is plain text.
                    $file = $this->checked($file, $rule, $pointer, \is_string($item) ? 'text/plain' : MediaTypes::BYTES);
                    $items[$index] = $file;
                    $this->hasEmptyFile = $this->hasEmptyFile || $file->getSize() === 0;
                    $standIns[$index] = \str_repeat('x', \max($rule['minBytes'] ?? (int) $this->isReceived, \min($file->getSize(), self::MAX_STAND_IN_BYTES)));
                    $members[$key] = $isList ? $standIns : $standIns[0];
                    $this->files[$key] = $isList ? $items : $file;
                }
            }
        }

        return $members;
    }

    /**
     * @param FileRule $rule
     * @param string $assumedType For a file that was received without one.
     * @throws InvalidRequestException
     */
    public function checked(File $file, array $rule, string $pointer, string $assumedType = MediaTypes::BYTES): File
    {
        try {
            $size = $file->getSize();
        } catch (\RuntimeException $error) {
            throw $this->isReceived ? $error : Violations::of($pointer, 'upload', $error->getMessage());
        }
        ['minBytes' => $least, 'maxBytes' => $most, 'types' => $allowed] = $rule + ['minBytes' => 0, 'maxBytes' => \PHP_INT_MAX, 'types' => []];
        $type = $this->isReceived ? $file->type ?? $assumedType : MediaTypes::ofFile($file, $allowed, $rule['defaultType'] ?? null);

        return match (true) {
            $size < $least => throw Violations::of($pointer, 'minLength', "The file must have at least $least bytes", ['minimumLength' => $least]),
            $size > $most => throw Violations::of($pointer, 'maxLength', "The file must have at most $most bytes", ['maximumLength' => $most]),
            !$this->isReceived && !MediaTypes::isWellFormed($type) => throw Violations::of($pointer, 'contentType', 'The type of the file is no media type'),
            $allowed !== [] && MediaTypes::covering($allowed, $type) === null
                => throw Violations::of($pointer, 'contentType', 'The file must be of the type ' . \implode(' or ', $allowed)),
            default => $file,
        };
    }
}
