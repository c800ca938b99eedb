<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Filter;

use Modelwright\Runtime\Exception\ValidationException;

class InvalidFilterValueException extends ValidationException
{
    public function getFilterToken(): string
    {
        /** @var string */
        return $this->detail('filterToken');
    }

    public function getFilterException(): \Throwable
    {
        /** @var \Throwable */
        return $this->detail('filterException');
    }
}
