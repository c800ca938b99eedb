<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Number;

use Modelwright\Runtime\Exception\ValidationException;

class MaximumException extends ValidationException
{
    public function getMaximum(): int|float
    {
        /** @var int|float */
        return $this->detail('maximum');
    }
}
