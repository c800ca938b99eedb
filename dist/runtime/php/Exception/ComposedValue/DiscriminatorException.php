<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\ComposedValue;

use Modelwright\Runtime\Exception\ValidationException;

class DiscriminatorException extends ValidationException
{
    /** @return list<string> */
    public function getAllowedValues(): array
    {
        /** @var list<string> */
        return $this->detail('allowedValues');
    }
}
