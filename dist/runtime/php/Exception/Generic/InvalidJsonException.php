<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

class InvalidJsonException extends ValidationException
{
    public function getReason(): string
    {
        /** @var string */
        return $this->detail('reason');
    }
}
