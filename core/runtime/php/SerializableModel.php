<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Interfaces\SerializationInterface;
use Modelwright\Runtime\Model\Serialization;

/**
 * The base of a model whose schema takes other values too. Its class has its own fromJson().
 *
 * @internal
 */
abstract class SerializableModel extends Model implements SerializationInterface, \JsonSerializable
{
    use Serialization;
}
