<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Interfaces\SerializationInterface;
use Modelwright\Runtime\Model\Parsing;
use Modelwright\Runtime\Model\Serialization;

/**
 * The base of the usual model, whose schema takes only objects.
 *
 * @internal
 */
abstract class ObjectModel extends Model implements SerializationInterface, \JsonSerializable
{
    use Parsing;
    use Serialization;
}
