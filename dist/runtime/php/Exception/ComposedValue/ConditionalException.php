<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\ComposedValue;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\ValidationException;

class ConditionalException extends ValidationException
{
    public function getIfException(): ?JSONModelValidationException
    {
        /** @var ?JSONModelValidationException */
        return $this->nested('ifException');
    }

    public function getThenException(): ?JSONModelValidationException
    {
        /** @var ?JSONModelValidationException */
        return $this->nested('thenException');
    }

    public function getElseException(): ?JSONModelValidationException
    {
        /** @var ?JSONModelValidationException */
        return $this->nested('elseException');
    }
}
