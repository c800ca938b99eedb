<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

interface SerializationInterface
{
    /**
     * @param list<string> $except Schema names of properties to leave out, in nested models too.
     * @param int $depth Arrays and objects below this depth become null.
     * @return array<array-key, mixed>
     */
    public function toArray(array $except = [], int $depth = 512): array;

    /**
     * @param list<string> $except Schema names of properties to leave out, in nested models too.
     * @param int $options Flags for json_encode().
     * @param int $depth Arrays and objects below this depth become null.
     */
    public function toJSON(array $except = [], int $options = 0, int $depth = 512): string;
}
