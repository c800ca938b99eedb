<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\ValidationException;

class MinContainsException extends ValidationException
{
    public function getMinContains(): int
    {
        /** @var int */
        return $this->detail('minContains');
    }
}
