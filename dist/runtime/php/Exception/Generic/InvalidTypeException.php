<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

class InvalidTypeException extends ValidationException
{
    /** @return string|list<string> */
    public function getExpectedType(): string|array
    {
        /** @var string|list<string> */
        return $this->detail('expectedType');
    }
}
