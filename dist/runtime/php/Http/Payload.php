<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

/**
 * The body or the query of a request.
 *
 * @internal
 */
interface Payload
{
    public function isEmpty(): bool;

    /** @throws InvalidRequestException */
    public function read(ModelClass $class, bool $allowsNull = false): mixed;

    /**
     * @return list<mixed>
     * @throws InvalidRequestException
     */
    public function readList(ModelClass $class): array;
}
