<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\GroupException;
use Modelwright\Runtime\Exception\ValidationException;

class InvalidPatternPropertiesException extends GroupException
{
    /** @return array<array-key, list<ValidationException>> */
    public function getNestedExceptions(): array
    {
        return $this->errorsByKey();
    }

    public function getPattern(): string
    {
        /** @var string */
        return $this->detail('pattern');
    }
}
