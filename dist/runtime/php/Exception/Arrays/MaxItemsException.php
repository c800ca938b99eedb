<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\ValidationException;

class MaxItemsException extends ValidationException
{
    public function getMaxItems(): int
    {
        /** @var int */
        return $this->detail('maxItems');
    }
}
