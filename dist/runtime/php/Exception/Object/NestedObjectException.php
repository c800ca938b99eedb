<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\ValidationException;

class NestedObjectException extends ValidationException
{
    public function getNestedException(): JSONModelValidationException
    {
        /** @var JSONModelValidationException */
        return $this->nested('nestedException');
    }
}
