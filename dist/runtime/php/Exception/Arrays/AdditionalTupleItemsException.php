<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\GroupException;

class AdditionalTupleItemsException extends GroupException
{
    public function getExpectedAmount(): int
    {
        return (int) \array_key_first($this->errorsByKey());
    }

    public function getAmount(): int
    {
        return \count((array) $this->getProvidedValue());
    }
}
