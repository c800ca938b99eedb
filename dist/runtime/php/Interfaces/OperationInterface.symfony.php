<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

/** What the class of every operation implements. */
#[\Symfony\Component\DependencyInjection\Attribute\AutoconfigureTag('container.excluded', ['source' => 'because it is an operation: only a controller gets one from the request'])]
interface OperationInterface
{
}
