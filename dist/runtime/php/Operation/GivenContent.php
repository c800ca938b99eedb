<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Data\Input;
use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\File;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Model\FileNames;
use Modelwright\Runtime\Operation;

/**
 * Checks the body that a caller gives an operation, and picks its media type.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 * @phpstan-import-type Media from Operation
 */
final class GivenContent
{
    /**
     * @param Contract $contract
     * @throws \Throwable A rejection.
     */
    public static function read(array $contract, mixed $body, ?string $contentType): Content
    {
        $bodies = $contract['bodies'] ?? [];
        $declared = $contentType === null ? self::choice($bodies, $body) : MediaTypes::covering(\array_keys($bodies), $contentType);
        if ($declared === null || ($contentType !== null && !MediaTypes::isWellFormed($contentType))) {
            throw Violations::of('', 'contentType', 'The body must be of the type ' . \implode(' or ', \array_keys($bodies)));
        }
        $media = $bodies[$declared];

        return $media['as'] === 'text' || $media['as'] === 'bytes'
            ? self::raw($contentType ?? "$declared", $media, $body)
            : self::structured($contentType ?? "$declared", $media, $body, isset($contract['hasHidden']));
    }

    /**
     * The first media type that suits the body: that of its file, one with parts for its files, or that of its model.
     *
     * @param array<array-key, Media> $bodies
     */
    private static function choice(array $bodies, mixed $body): string|int|null
    {
        if (\count($bodies) === 1) {
            return \array_key_first($bodies);
        }
        $file = File::from($body);
        $raw = \array_filter($bodies, static fn (array $media): bool => $media['as'] === 'text' || $media['as'] === 'bytes');
        if ($file !== null && $raw !== []) {
            return MediaTypes::covering(\array_keys($raw), MediaTypes::ofFile($file, [], 'text/plain')) ?? \array_key_first($raw);
        }
        $ofModel = \array_filter($bodies, static fn (array $media): bool => isset($media['model']) && $body instanceof $media['model']);
        $candidates = $ofModel ?: \array_diff_key($bodies, $raw);
        $members = $body instanceof Model ? FileNames::membersOf($body) : (array) $body;
        foreach ($candidates as $type => $media) {
            foreach (\array_intersect_key($members, $media['files'] ?? []) as $key => $member) {
                $first = \is_array($member) ? \reset($member) : $member;
                if (\is_string($first) ? !isset($media['files'][$key]['takesText']) : File::from($first) !== null) {
                    return $type;
                }
            }
        }

        return \array_key_first($candidates ?: $bodies);
    }

    /**
     * @param Media $media
     * @throws InvalidRequestException
     */
    private static function raw(string $type, array $media, mixed $body): Content
    {
        $file = File::from($body) ?? throw InvalidRequestException::ofType('string', 'The body must be a string, a stream or a file');
        $isRange = MediaTypes::isRange($type);
        $rule = ($isRange ? ['types' => [$type]] : []) + ['defaultType' => $media['as'] === 'text' ? 'text/plain' : MediaTypes::BYTES];
        (new FileParts([], false))->checked($file, $rule + ($media['files'][''] ?? []), '');
        if (isset($media['model'])) {
            (new ModelClass($media['model']))->call('fromValue', $file->getContents());
        }

        return new Content($isRange ? MediaTypes::ofFile($file, [$type], $rule['defaultType']) : $type, $media, $file);
    }

    /** @param Media $media */
    private static function structured(string $type, array $media, mixed $body, bool $hasHidden): Content
    {
        $class = $media['model'] ?? null;
        $isReady = $class !== null && $body instanceof Model && $body instanceof $class;
        if ($isReady && $media['as'] !== 'multipart') {
            return new Content($type, $media, $body);
        }
        $parts = new FileParts($class === null ? null : $media['files'] ?? [], false);
        if ($media['as'] !== 'json') {
            $members = match (true) {
                $body instanceof Model => FileNames::membersOf($body, (array) ModelData::output($body, $hasHidden)),
                $body instanceof \stdClass, \is_array($body) && ($body === [] || !\array_is_list($body)) => (array) $body,
                default => throw InvalidRequestException::ofType('object', 'The body of a form must be an object'),
            };
            $body = (object) ($media['as'] === 'multipart' ? $parts->taken($members) : $members);
        }
        if ($class !== null) {
            return new Content($type, $media, (new ModelClass($class))->call('fromValue', $body), $body, $parts->files);
        }
        $data = (new Input('body', [], []))->toData($body);

        return new Content($type, $media, Json::plain($data), $data, $parts->files);
    }
}
