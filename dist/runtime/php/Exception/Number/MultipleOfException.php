<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Number;

use Modelwright\Runtime\Exception\ValidationException;

class MultipleOfException extends ValidationException
{
    public function getMultipleOf(): int|float
    {
        /** @var int|float */
        return $this->detail('multipleOf');
    }
}
