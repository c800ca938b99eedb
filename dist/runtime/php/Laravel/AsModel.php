<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Contracts\Database\Eloquent\CastsAttributes;
use Illuminate\Contracts\Database\Eloquent\SerializesCastableAttributes;
use Illuminate\Database\Eloquent\Model as Row;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Output;
use Modelwright\Runtime\Interfaces\JSONModelInterface;

/**
 * An Eloquent cast between a JSON column and a generated class: `'address' => AsModel::of(Address::class)`.
 *
 * @implements CastsAttributes<mixed, mixed>
 */
final class AsModel implements CastsAttributes, SerializesCastableAttributes
{
    private readonly ModelClass $class;

    public function __construct(string $class)
    {
        $this->class = new ModelClass($class);
    }

    /** @param class-string $class */
    public static function of(string $class): string
    {
        return self::class . ":$class";
    }

    public function get(Row $model, string $key, mixed $value, array $attributes): mixed
    {
        // Unlike fromJson(), this takes the `[]` that the cast `array` has stored for an empty object.
        return \is_string($value) ? $this->class->call('fromValue', StoredJson::decode($value)) : null;
    }

    public function set(Row $model, string $key, mixed $value, array $attributes): ?string
    {
        if ($value === null) {
            return null;
        }
        $valid = $value instanceof $this->class->name ? $value : $this->class->call('fromValue', $value);
        // Eloquent would give an assigned object back as it is.
        if (\is_object($value) && !($value instanceof JSONModelInterface && $valid instanceof JSONModelInterface && $value instanceof $valid)) {
            throw new \InvalidArgumentException("The attribute $key takes a {$this->class->type} or an array, not a " . \get_debug_type($value) . '.');
        }

        return StoredJson::encode($valid);
    }

    public function serialize(Row $model, string $key, mixed $value, array $attributes): mixed
    {
        return Output::of($value);
    }

    /** A database may store JSON with other spaces, and its keys in another order. */
    public function compare(Row $model, string $key, mixed $firstValue, mixed $secondValue): bool
    {
        return \is_string($firstValue) && \is_string($secondValue) && StoredJson::areEqual($firstValue, $secondValue);
    }
}
