<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Interfaces\BuilderInterface;

/**
 * The base of every builder: it collects values without checking them.
 *
 * @internal
 */
abstract class Builder implements BuilderInterface
{
    /** @var array<array-key, mixed> */
    protected array $modelData = [];

    /** @param array<array-key, mixed> $modelData The values to start from, by their names in the schema. */
    public function __construct(array $modelData = [])
    {
        $this->modelData = $modelData;
    }

    public function getRawModelDataInput(): array
    {
        return $this->modelData;
    }

    protected function put(string $key, mixed $value): static
    {
        $this->modelData[$key] = $value;

        return $this;
    }
}
