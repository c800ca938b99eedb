<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

interface BuilderInterface
{
    /** @return array<array-key, mixed> */
    public function getRawModelDataInput(): array;

    public function validate(): JSONModelInterface;
}
