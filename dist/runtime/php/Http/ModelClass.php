<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Attributes\ReadBy;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Schema;

/**
 * Calls the static methods of a generated class that is known only by its name.
 *
 * @internal
 */
final class ModelClass
{
    /** The class that does the reading. */
    public readonly string $name;

    /** @param string $type A generated class, or the interface of a discriminator. */
    public function __construct(public readonly string $type)
    {
        $this->name = \interface_exists($type) ? self::readerOf($type) : $type;
        if (!$this->has('fromJson')) {
            throw new \LogicException("$type cannot be read, as it is no generated class.");
        }
    }

    /** Whether the type is a class or an interface of this runtime's models. Enums are left to the framework. */
    public static function isGenerated(string $type): bool
    {
        return \is_subclass_of($type, Schema::class) || \is_a($type, JSONModelInterface::class, true);
    }

    public function has(string $method): bool
    {
        return \method_exists($this->name, $method);
    }

    /** @param 'fromJson'|'fromForm'|'fromValue' $method */
    public function call(string $method, mixed $input): mixed
    {
        return $this->name::$method($input);
    }

    /**
     * As call(), for what a client sent. A schema without `type` lets any value pass, but a model stands for an object.
     *
     * @param 'fromJson'|'fromForm'|'fromValue' $method
     * @throws InvalidRequestException
     */
    public function read(string $method, mixed $input, bool $allowsNull = false): mixed
    {
        try {
            $value = $this->call($method, $input);
        } catch (\Throwable $error) {
            throw InvalidRequestException::ofRejection($error) ?? $error;
        }
        if ($this->isUnknownKind($value)) {
            throw InvalidRequestException::ofType('object', 'The value must be an object of a known kind');
        }
        if ($this->isModel() && !$value instanceof JSONModelInterface && !($allowsNull && $value === null)) {
            throw InvalidRequestException::ofType('object', 'The value must be an object');
        }

        return $value;
    }

    /** Whether an interface was asked for, and the value has no class for it. Under `tolerant`, an unknown tag gives an array. */
    public function isUnknownKind(mixed $value): bool
    {
        return $this->name !== $this->type && $value !== null && !$value instanceof $this->type;
    }

    /** Explains what PHP would report as a bare type error. */
    public function asArgument(mixed $value): mixed
    {
        if (!$this->isModel()) {
            throw new \LogicException("$this->type has no instances, so no argument can have it as its type. Read it with ModelReader.");
        }
        if ($value !== null && !$value instanceof $this->type) {
            throw new \LogicException(\sprintf(
                'The request holds a %s, which does not extend %s. Use the interface of "unions: polymorphic", or ModelReader.',
                \get_debug_type($value),
                $this->type,
            ));
        }

        return $value;
    }

    private function isModel(): bool
    {
        return \is_a($this->type, JSONModelInterface::class, true);
    }

    /** @param class-string $interface */
    private static function readerOf(string $interface): string
    {
        $attribute = (new \ReflectionClass($interface))->getAttributes(ReadBy::class)[0] ?? throw new \LogicException(
            "$interface cannot be read: it is not generated, or the target uses only the children of its schema. Name one of its classes.",
        );

        return $attribute->newInstance()->class;
    }
}
