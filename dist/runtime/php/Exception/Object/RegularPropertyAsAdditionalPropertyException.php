<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\ValidationException;

class RegularPropertyAsAdditionalPropertyException extends ValidationException
{
    public function getClass(): string
    {
        /** @var string */
        return $this->detail('class');
    }
}
