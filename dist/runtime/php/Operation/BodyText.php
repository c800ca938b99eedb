<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Form\Fields;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Operation;

/**
 * Reads the text of a body, that of a request or of a response, as its model.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class BodyText
{
    /**
     * @param Media $media
     * @throws \Throwable A rejection.
     */
    public static function read(array $media, string $text): mixed
    {
        $model = isset($media['model']) ? new ModelClass($media['model']) : null;

        return match ($media['as']) {
            'json' => $model === null ? Json::plain(self::json($text)) : $model->call('fromJson', $text),
            'form' => self::ofFields($media, self::fields($media, $text)),
            default => self::checkedText($model, $text),
        };
    }

    /** @throws InvalidRequestException */
    public static function json(string $text): mixed
    {
        try {
            return Json::parse($text);
        } catch (\JsonException $error) {
            throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'json', "Invalid JSON: {$error->getMessage()}");
        }
    }

    /**
     * The styles are the operation's, as the model may serve others too.
     *
     * @param Media $media
     * @param array<array-key, mixed>|string $form
     * @return array<array-key, mixed>
     * @throws InvalidRequestException
     */
    public static function fields(array $media, array|string $form): array
    {
        try {
            return (array) Fields::read($form, ['location' => 'body', 'styles' => $media['styles'] ?? []]);
        } catch (\LengthException $limit) {
            throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'form', "Invalid form: {$limit->getMessage()}");
        }
    }

    /**
     * @param Media $media
     * @param array<array-key, mixed> $fields
     */
    public static function ofFields(array $media, array $fields): mixed
    {
        return isset($media['model']) ? (new ModelClass($media['model']))->call('fromForm', $fields) : Json::plain($fields);
    }

    private static function checkedText(?ModelClass $model, string $text): string
    {
        $model?->call('fromValue', $text);

        return $text;
    }
}
