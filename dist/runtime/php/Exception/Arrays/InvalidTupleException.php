<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\GroupException;
use Modelwright\Runtime\Exception\ValidationException;

class InvalidTupleException extends GroupException
{
    /** @return array<array-key, list<ValidationException>> */
    public function getInvalidTuples(): array
    {
        return $this->errorsByKey();
    }
}
