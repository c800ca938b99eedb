<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

#[\Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag('container.excluded', ['source' => 'because it is a model: in a controller, give the argument #[MapRequestPayload] or #[MapQueryString]'])]
interface JSONModelInterface
{
    /**
     * The data as it was given: no filters, no defaults.
     *
     * @return array<array-key, mixed>
     */
    public function getRawModelDataInput(): array;
}
