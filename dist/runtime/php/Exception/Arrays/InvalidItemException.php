<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\GroupException;
use Modelwright\Runtime\Exception\ValidationException;

class InvalidItemException extends GroupException
{
    /** @return array<array-key, list<ValidationException>> */
    public function getInvalidItems(): array
    {
        return $this->errorsByKey();
    }
}
