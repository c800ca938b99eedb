<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Number;

use Modelwright\Runtime\Exception\ValidationException;

class ExclusiveMaximumException extends ValidationException
{
    public function getExclusiveMaximum(): int|float
    {
        /** @var int|float */
        return $this->detail('exclusiveMaximum');
    }
}
