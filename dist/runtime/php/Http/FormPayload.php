<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

/**
 * A form or a query. Its text is better than PHP's array, which has only the last of a repeated name and no dots.
 *
 * @internal
 */
final class FormPayload implements Payload
{
    /** They are meant for the framework, and a closed schema would reject them. */
    private const FRAMEWORK_FIELDS = ['_token', '_method', '_METHOD'];

    /**
     * @param array<array-key, mixed>|string $form
     * @param array<array-key, mixed> $files
     */
    private function __construct(private readonly array|string $form, private readonly array $files = [])
    {
    }

    /** @param string|null $key Takes only the fields below this name: `key[a][b]` becomes `a[b]`. */
    public static function ofText(string $text, ?string $key = null): self
    {
        $kept = '';
        // This holds no list of the pairs, as a stranger chooses their number.
        for ($start = 0; $start < \strlen($text); $start += \strlen($pair) + 1) {
            $pair = \substr($text, $start, \strcspn($text, '&', $start));
            $encodedName = \substr($pair, 0, \strcspn($pair, '='));
            $name = $key === null ? \urldecode($encodedName) : self::nameBelow($key, \urldecode($encodedName));
            if ($name !== '' && !\in_array($name, self::FRAMEWORK_FIELDS, true)) {
                $kept .= ($kept === '' ? '' : '&') . \rawurlencode($name) . \substr($pair, \strlen($encodedName));
            }
        }

        return new self($kept);
    }

    /**
     * @param array<array-key, mixed> $fields
     * @param array<array-key, mixed> $files
     * @throws InvalidRequestException
     */
    public static function ofFields(array $fields, array $files = []): self
    {
        return new self(\array_diff_key($fields, \array_flip(self::FRAMEWORK_FIELDS)), Uploads::received($files));
    }

    /** @return array<array-key, mixed>|string Its text, or its fields without the files. */
    public function form(): array|string
    {
        return $this->form;
    }

    public function isEmpty(): bool
    {
        return ($this->form === '' || $this->form === []) && $this->files === [];
    }

    public function read(ModelClass $class, bool $allowsNull = false): mixed
    {
        if (!$class->has('fromForm')) {
            throw InvalidRequestException::ofWhole(Problem::UNSUPPORTED, 'contentType', 'The data must be JSON');
        }
        try {
            return $class->read('fromForm', \is_array($this->form) ? \array_replace_recursive($this->form, $this->files) : $this->form);
        } catch (InvalidRequestException $error) {
            // A file that the schema has no place for is refused as no JSON. It is left for the controller to take.
            $first = $error->getViolations()[0];
            $key = $first->keyword === 'json' ? Pointer::keys($first->pointer)[0] ?? null : null;
            $others = \array_filter($this->files, static fn (int|string $name): bool => "$name" !== $key, \ARRAY_FILTER_USE_KEY);

            return \count($others) < \count($this->files) ? (new self($this->form, $others))->read($class) : throw $error;
        }
    }

    public function readList(ModelClass $class): array
    {
        $fields = \is_string($this->form) ? self::parsed($this->form) : $this->form;
        $items = [];
        foreach (\array_keys($fields + $this->files) as $key) {
            $item = $fields[$key] ?? [];
            $files = $this->files[$key] ?? [];
            $items[$key] = \is_int($key) && \is_array($item) && \is_array($files) ? new self($item, $files) : throw ItemReader::notAList();
        }
        \ksort($items);

        return \array_values(ItemReader::read($items, static fn (self $item): mixed => $item->read($class)));
    }

    /** @return array<array-key, mixed> */
    private static function parsed(string $text): array
    {
        // parse_str() would drop the fields beyond the limit.
        if (\substr_count($text, '&') >= (int) \ini_get('max_input_vars')) {
            throw InvalidRequestException::ofWhole(Problem::MALFORMED, 'form', 'The form has too many fields');
        }
        \parse_str($text, $fields);

        return $fields;
    }

    /** Empty if the name is not below the key. */
    private static function nameBelow(string $key, string $name): string
    {
        return \str_starts_with($name, "{$key}[") ? \implode('', \explode(']', \substr($name, \strlen($key) + 1), 2)) : '';
    }
}
