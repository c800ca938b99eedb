<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Number;

use Modelwright\Runtime\Exception\ValidationException;

class MinimumException extends ValidationException
{
    public function getMinimum(): int|float
    {
        /** @var int|float */
        return $this->detail('minimum');
    }
}
