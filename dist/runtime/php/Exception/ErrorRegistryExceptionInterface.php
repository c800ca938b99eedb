<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

interface ErrorRegistryExceptionInterface extends \Throwable
{
    /** @return mixed */
    public function addError(ValidationException $error);

    /** @return list<ValidationException> */
    public function getErrors(): array;
}
