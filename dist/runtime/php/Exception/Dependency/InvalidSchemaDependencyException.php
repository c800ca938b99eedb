<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Dependency;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\ValidationException;

class InvalidSchemaDependencyException extends ValidationException
{
    public function getDependencyException(): JSONModelValidationException
    {
        /** @var JSONModelValidationException */
        return $this->nested('dependencyException');
    }
}
