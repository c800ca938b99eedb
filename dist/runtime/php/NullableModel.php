<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Interfaces\SerializationInterface;
use Modelwright\Runtime\Model\Tree;
use Modelwright\Runtime\Validation\Diagnosis;
use Modelwright\Runtime\Validation\Location;

/**
 * The base of a model whose schema takes objects and null.
 *
 * @internal
 */
abstract class NullableModel extends Model implements SerializationInterface, \JsonSerializable
{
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

    public function toArray(array $except = [], int $depth = 512): array
    {
        return Json::plainArray($this->exportMembers($except, $depth));
    }

    public function toJSON(array $except = [], int $options = 0, int $depth = 512): string
    {
        $data = $this->exportMembers($except, $depth);
        $encodable = $data === $this->modelData && !Json::$hasMetOddKeys ? $data : Json::encodable($data);
        try {
            return \json_encode($encodable, $options | \JSON_THROW_ON_ERROR, 2 * Json::MAX_DEPTH);
        } catch (\JsonException $error) {
            throw self::rejectionOf(Diagnosis::unencodable(new Location(self::rootName(), $data), $error));
        }
    }

    /** A copy, since a caller could change the objects in it. */
    public function jsonSerialize(): mixed
    {
        return Json::encodable(Tree::toData($this->exportMembers([], Json::MAX_DEPTH)));
    }
}
