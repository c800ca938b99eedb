<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Interfaces;

/** What the class of every operation implements. */
interface OperationInterface
{
}
