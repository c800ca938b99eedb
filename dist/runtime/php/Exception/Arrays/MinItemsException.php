<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\ValidationException;

class MinItemsException extends ValidationException
{
    public function getMinItems(): int
    {
        /** @var int */
        return $this->detail('minItems');
    }
}
