<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\ValidationException;

class MinPropertiesException extends ValidationException
{
    public function getMinProperties(): int
    {
        /** @var int */
        return $this->detail('minProperties');
    }
}
