<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Model;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Model\Tree;
use Modelwright\Runtime\Validation\Diagnosis;
use Modelwright\Runtime\Validation\Location;

/**
 * Gives a model's data back. It is for subclasses of Model that implement SerializationInterface.
 *
 * @internal
 */
trait Serialization
{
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
