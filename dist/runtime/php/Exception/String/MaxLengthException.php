<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\String;

use Modelwright\Runtime\Exception\ValidationException;

class MaxLengthException extends ValidationException
{
    public function getMaximumLength(): int
    {
        /** @var int */
        return $this->detail('maximumLength');
    }
}
