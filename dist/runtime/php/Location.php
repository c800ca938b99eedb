<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

/**
 * The place of an error as release 0.1.0 serialised it. Queues and caches refuse a payload with an unknown class.
 *
 * @internal
 */
final class Location
{
    public string $name = '';

    public mixed $value = null;

    public string $pointer = '';

    public string $schemaPointer = '';
}
