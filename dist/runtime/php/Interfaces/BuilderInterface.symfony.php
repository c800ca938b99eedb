<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

#[\Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag('container.excluded', ['source' => 'because it is the builder of a model: make one with new'])]
interface BuilderInterface
{
    /** @return array<array-key, mixed> */
    public function getRawModelDataInput(): array;

    public function validate(): JSONModelInterface;
}
