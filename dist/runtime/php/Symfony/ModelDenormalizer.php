<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ItemReader;
use Modelwright\Runtime\Http\JsonPayload;
use Modelwright\Runtime\Http\ModelClass;
use Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag;
use Symfony\Component\Serializer\Exception\NotNormalizableValueException;
use Symfony\Component\Serializer\Normalizer\DenormalizerInterface;

/**
 * Lets the Serializer read models and lists of them. It runs after the app's denormalizers, and before those of Symfony.
 *
 * @internal
 */
#[AutoconfigureTag('serializer.normalizer', ['serializer' => '*', 'priority' => -800])]
final class ModelDenormalizer implements DenormalizerInterface
{
    /** The key in the context of the JSON text that is being deserialized. */
    public const JSON_TEXT = self::class;

    private const COLLECTED_ERRORS = 'not_normalizable_value_exceptions';

    /** All their values are texts. Symfony passes a form or a query as CSV. */
    private const TEXT_FORMATS = ['csv', 'form', 'xml'];

    public function __construct(private readonly Translations $translations = new Translations())
    {
    }

    public static function reads(string $type): bool
    {
        return ModelClass::isGenerated(self::itemType($type) ?? $type);
    }

    /** @return array<string, bool> */
    public function getSupportedTypes(?string $format): array
    {
        return ['*' => true];
    }

    /** @param array<string, mixed> $context */
    public function supportsDenormalization(mixed $data, string $type, ?string $format = null, array $context = []): bool
    {
        return self::reads($type);
    }

    /** @param array<string, mixed> $context */
    public function denormalize(mixed $data, string $type, ?string $format = null, array $context = []): mixed
    {
        try {
            return self::read($data, $type, $format, $context[self::JSON_TEXT] ?? null);
        } catch (InvalidRequestException $rejection) {
            return $this->report($rejection, $context);
        }
    }

    private static function itemType(string $type): ?string
    {
        return \str_ends_with($type, '[]') ? \substr($type, 0, -2) : null;
    }

    private static function read(mixed $data, string $type, ?string $format, mixed $text): mixed
    {
        $isList = self::itemType($type) !== null;
        $class = new ModelClass(self::itemType($type) ?? $type);
        // Another denormalizer may have unwrapped or changed the data, and a list may have keys.
        if (\is_string($text) && \json_decode($text, true) === $data && (!$isList || \ltrim($text)[0] === '[')) {
            return $isList ? (new JsonPayload($text))->readList($class) : (new JsonPayload($text))->read($class);
        }
        $hasTexts = \in_array($format, self::TEXT_FORMATS, true) && $class->has('fromForm');
        $read = static fn (mixed $value): mixed => $class->read($hasTexts && \is_array($value) ? 'fromForm' : 'fromValue', $value);

        return $isList ? ItemReader::read(\is_array($data) ? $data : throw ItemReader::notAList(), $read) : $read($data);
    }

    /** @param array<string, mixed> $context */
    private function report(InvalidRequestException $rejection, array $context): mixed
    {
        $base = \is_string($context['deserialization_path'] ?? null) ? $context['deserialization_path'] : null;
        $cause = $rejection->getPrevious() ?? $rejection;
        $errors = [];
        foreach ($rejection->placedMessages($this->translations->wording()) as [$keys, $message]) {
            $errors[] = new NotNormalizableValueException($message, 0, $cause, null, null, Errors::propertyPath($keys, $base ?? ''), true);
        }
        if (!\is_array($context[self::COLLECTED_ERRORS] ?? null)) {
            throw $errors[0];
        }
        // The object that holds the model collects what is thrown, and would take a result for its property's value.
        $thrown = $base === null ? null : \array_pop($errors);
        // The entry is a reference to the Serializer's list.
        \array_push($context[self::COLLECTED_ERRORS], ...$errors);

        return $thrown === null ? null : throw $thrown;
    }
}
