<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Interfaces\SerializationInterface;
use Modelwright\Runtime\Model\Serialization;

/**
 * The base of a model whose schema takes objects and null.
 *
 * @internal
 */
abstract class NullableModel extends Model implements SerializationInterface, \JsonSerializable
{
    use Serialization;

    public static function fromJson(string $json): ?static
    {
        $decoded = self::decodeJson($json);

        return $decoded instanceof static ? $decoded : self::fromDataOrNull($decoded);
    }

    /** As fromJson(), for data that is decoded already. */
    public static function fromValue(mixed $decoded): ?static
    {
        return self::fromDataOrNull(self::decodeValue($decoded));
    }

    /** @param array<array-key, mixed>|string $form */
    public static function fromForm(array|string $form): ?static
    {
        return self::fromDataOrNull(self::decodeForm($form));
    }

    private static function fromDataOrNull(mixed $data): ?static
    {
        return $data === null ? null : self::fromData($data);
    }
}
