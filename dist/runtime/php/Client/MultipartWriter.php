<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Form\Writer;
use Modelwright\Runtime\Http\Pointer;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\MediaTypes;
use Modelwright\Runtime\Operation\Violations;

/**
 * Writes a body as multipart/form-data, a chunk at a time.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class MultipartWriter
{
    public readonly string $boundary;

    /** @param Media $media */
    public function __construct(private readonly array $media)
    {
        $this->boundary = \bin2hex(\random_bytes(16));
    }

    /**
     * @param array<array-key, mixed> $members
     * @return \Generator<int, string>
     */
    public function chunks(array $members): \Generator
    {
        foreach ($members as $key => $value) {
            foreach ($this->partsOf("$key", $value) as [$name, $type, $content]) {
                // Receivers disagree on the escapes in the name of a part, and PHP reads none.
                if (\preg_match('/[\x00-\x1f"\\\\]|%(?:22|0[ad])/i', $name) === 1) {
                    throw Violations::of(Pointer::step($key), 'form', 'It has a key that cannot be written as the name of a part');
                }
                $fileName = $content instanceof File ? '; filename=' . self::quoted($content->name ?: $name) : '';
                yield "--$this->boundary\r\nContent-Disposition: form-data; name=" . self::quoted($name) . "$fileName\r\n"
                    . ($type === null ? '' : "Content-Type: $type\r\n") . "\r\n";
                foreach ($content instanceof File ? $content->chunks() : [$content] as $chunk) {
                    yield $chunk;
                }
                yield "\r\n";
            }
        }
        yield "--$this->boundary--\r\n";
    }

    /** @return list<array{string, string|null, File|string}> Each part with its name and its type. */
    private function partsOf(string $key, mixed $value): array
    {
        $styles = $this->media['styles'] ?? [];
        $style = $styles[$key] ?? [];
        $items = \is_array($value) ? \array_values(\array_filter($value, static fn (mixed $item): bool => $item !== null)) : [$value];
        $hasFiles = \array_filter($items, static fn (mixed $item): bool => $item instanceof File) !== [];
        if ($value === null && !isset($style['writesNull'])) {
            return [];
        }
        if (!$hasFiles && ($style['as'] ?? null) === 'json') {
            return [[$key, 'application/json', RequestWriter::json($value)]];
        }
        if ($hasFiles || ($style === [] && (\is_scalar($value) || Writer::holdsObjects($value)))) {
            return \array_map(fn (mixed $item): array => $this->part($key, $item), $items);
        }
        $query = Writer::queryString((object) [$key => $value], ['location' => 'body', 'styles' => $styles], 'body', RequestWriter::rejectionOf(...));

        return \array_map(static function (string $field): array {
            $pair = \explode('=', $field, 2);

            return [\rawurldecode($pair[0]), null, \rawurldecode($pair[1] ?? '')];
        }, $query === '' ? [] : \explode('&', $query));
    }

    /** @return array{string, string|null, File|string} */
    private function part(string $key, mixed $item): array
    {
        $rule = $this->media['files'][$key] ?? [];

        return match (true) {
            $item instanceof File => [$key, MediaTypes::ofFile($item, $rule['types'] ?? [], $rule['defaultType'] ?? null), $item],
            \is_scalar($item) => [$key, null, Writer::text($item)],
            default => [$key, 'application/json', RequestWriter::json($item)],
        };
    }

    /** As a browser does it. A backslash at the end would pass for an escape. */
    private static function quoted(string $name): string
    {
        return '"' . \preg_replace('/\\\\\z/', '%5C', \strtr($name, ['"' => '%22', "\r" => '%0D', "\n" => '%0A'])) . '"';
    }
}
