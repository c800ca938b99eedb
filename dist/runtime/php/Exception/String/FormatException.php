<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\String;

use Modelwright\Runtime\Exception\ValidationException;

class FormatException extends ValidationException
{
    public function getExpectedFormat(): string
    {
        /** @var string */
        return $this->detail('expectedFormat');
    }
}
