<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\String;

use Modelwright\Runtime\Exception\ValidationException;

class MinLengthException extends ValidationException
{
    public function getMinimumLength(): int
    {
        /** @var int */
        return $this->detail('minimumLength');
    }
}
