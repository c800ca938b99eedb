<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Form\Fields;
use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Http\Uploads;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * Checks the body that a server has received for an operation.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 * @phpstan-import-type Media from Operation
 */
final class ReceivedContent
{
    /** A multipart body without parts has only its last boundary. */
    private const MAX_EMPTY_FORM_BYTES = 80;

    private const FORM = 'application/x-www-form-urlencoded';
    private const MULTIPART = 'multipart/form-data';

    /**
     * @param Contract $contract
     * @throws \Throwable A rejection.
     */
    public static function read(array $contract, IncomingRequest $request): ?Content
    {
        $bodies = $contract['bodies'] ?? [];
        $type = self::typeOf($request, $bodies);
        $declared = MediaTypes::covering(\array_keys($bodies), $type);
        $media = $declared === null ? null : $bodies[$declared];
        $size = $request->body->getSize();
        if ($size === 0 && $request->fields === [] && $request->uploads === []) {
            // PHP drops a form that is too large, and leaves no other sign of it.
            if (MediaTypes::essence($type) === self::MULTIPART && (int) $request->header('content-length') > self::MAX_EMPTY_FORM_BYTES) {
                throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'form', 'The form is too large');
            }
            if (!isset($contract['needsBody'])) {
                return null;
            }
            if ($media === null || $media['as'] === 'json') {
                throw Violations::of('', 'required', 'The request must have a body');
            }
        }
        // Many clients, and Laravel's tests, send an empty JSON value where they mean no body.
        if ($bodies === [] && $size === 2 && \in_array($request->body->getContents(), ['{}', '[]'], true)) {
            return null;
        }
        if ($media === null) {
            $message = $bodies === [] ? 'The request must have no body' : 'The body must be of the type ' . \implode(' or ', \array_keys($bodies));
            throw InvalidRequestException::ofWhole(Problem::UNSUPPORTED, 'contentType', $message);
        }

        return match ($media['as']) {
            'json' => self::json($type, $media, $request->body->getContents()),
            'form', 'multipart' => self::form($type, $media, $request),
            default => self::raw($type, $media, $request->body),
        };
    }

    /**
     * A framework's test client gives a form no text, and one type or none, whether or not it has files.
     *
     * @param array<array-key, Media> $bodies
     */
    private static function typeOf(IncomingRequest $request, array $bodies): string
    {
        $stated = $request->header('content-type');
        $hasOnlyParts = $request->fields + $request->uploads !== [] && $request->body->getSize() === 0;
        if ($hasOnlyParts && ($stated === '' || $stated === self::FORM)) {
            return $request->uploads === [] && isset($bodies[self::FORM]) ? self::FORM : self::MULTIPART;
        }

        return $stated ?: MediaTypes::BYTES;
    }

    /** @param Media $media */
    private static function json(string $type, array $media, string $text): Content
    {
        $value = BodyText::read($media, $text);

        return new Content($type, $media, $value, $value instanceof Model ? null : BodyText::json($text));
    }

    /** @param Media $media */
    private static function raw(string $type, array $media, File $body): Content
    {
        (new FileParts([], true))->checked($body, $media['files'][''] ?? [], '');
        if (isset($media['model'])) {
            BodyText::read($media, $body->getContents());
        }

        return new Content($type, $media, $body);
    }

    /** @param Media $media */
    private static function form(string $type, array $media, IncomingRequest $request): Content
    {
        // The text is better than what PHP makes of it, which has only the last of a repeated name.
        [$fields, $uploads] = match (true) {
            $request->body->getSize() === 0 => [FormPayload::ofFields($request->fields)->form(), Uploads::received($request->uploads)],
            $media['as'] === 'form' => [FormPayload::ofText($request->body->getContents())->form(), []],
            default => MultipartParser::parse($type, $request->body, $media),
        };
        $rules = isset($media['model']) ? $media['files'] ?? [] : null;
        $uploads = Fields::withWholeNames($uploads, $media['styles'] ?? []);
        foreach ($rules === null ? [] : \array_diff_key($uploads, $rules) as $key => $upload) {
            // A browser can give a part the type JSON only by sending it as a file. Any other file is left for the controller.
            $file = File::from($upload);
            if (\is_array($fields) && $file !== null && MediaTypes::isJson($file->type ?? '')) {
                $fields[$key] = $file->getContents();
            }
            unset($uploads[$key]);
        }
        $parts = new FileParts($rules, true);
        $members = $parts->taken($uploads + BodyText::fields($media, $fields));
        $value = BodyText::ofFields($media, $members);
        $content = new Content($type, $media, $value, $rules === null ? (object) $members : $value, $parts->files);
        if ($parts->hasEmptyFile) {
            // This checks the file itself, where its stand-in was longer.
            $content->value();
        }

        return $content;
    }
}
