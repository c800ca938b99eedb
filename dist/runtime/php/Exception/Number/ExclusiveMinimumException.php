<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Number;

use Modelwright\Runtime\Exception\ValidationException;

class ExclusiveMinimumException extends ValidationException
{
    public function getExclusiveMinimum(): int|float
    {
        /** @var int|float */
        return $this->detail('exclusiveMinimum');
    }
}
