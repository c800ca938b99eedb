<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Interfaces\JSONModelInterface;

/**
 * The output of models, for a framework that wants arrays.
 *
 * @internal
 */
final class Output
{
    /** An object that would pass for a list, as `{}` does, becomes an ArrayObject. */
    public static function of(mixed $value): mixed
    {
        if ($value instanceof JSONModelInterface) {
            $value = $value instanceof \JsonSerializable
                ? $value->jsonSerialize()
                : throw new \LogicException($value::class . ' cannot be written, as its target has "serialization: false".');
        }
        if (!\is_array($value) && !$value instanceof \stdClass) {
            return $value;
        }
        $members = \array_map(self::of(...), (array) $value);

        return \is_object($value) && \array_is_list($members) ? new \ArrayObject($members) : $members;
    }
}
