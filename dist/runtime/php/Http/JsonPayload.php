<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

/**
 * JSON stays text until a model reads it: arrays could not tell `{}` from `[]`.
 *
 * @internal
 */
final class JsonPayload implements Payload
{
    public function __construct(private readonly string $text)
    {
    }

    public function isEmpty(): bool
    {
        return $this->text === '';
    }

    public function read(ModelClass $class, bool $allowsNull = false): mixed
    {
        return $class->read('fromJson', $this->presentText(), $allowsNull);
    }

    public function readList(ModelClass $class): array
    {
        try {
            $items = \json_decode($this->presentText(), flags: \JSON_THROW_ON_ERROR);
            $encode = static fn (mixed $item): string => \json_encode($item, \JSON_PRESERVE_ZERO_FRACTION | \JSON_THROW_ON_ERROR);
            $texts = \is_array($items) ? \array_map($encode, $items) : throw ItemReader::notAList();
        } catch (\JsonException $error) {
            throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'json', "Invalid JSON: {$error->getMessage()}");
        }

        return \array_values(ItemReader::read($texts, static fn (string $text): mixed => $class->read('fromJson', $text)));
    }

    private function presentText(): string
    {
        return $this->isEmpty() ? throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'json', 'The body is empty') : $this->text;
    }
}
