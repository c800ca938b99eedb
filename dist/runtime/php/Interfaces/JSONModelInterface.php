<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

interface JSONModelInterface
{
    /**
     * The data as it was given: no filters, no defaults.
     *
     * @return array<array-key, mixed>
     */
    public function getRawModelDataInput(): array;
}
