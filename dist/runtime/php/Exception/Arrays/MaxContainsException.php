<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\ValidationException;

class MaxContainsException extends ValidationException
{
    public function getMaxContains(): int
    {
        /** @var int */
        return $this->detail('maxContains');
    }
}
