<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\ValidationException;

class MaxPropertiesException extends ValidationException
{
    public function getMaxProperties(): int
    {
        /** @var int */
        return $this->detail('maxProperties');
    }
}
