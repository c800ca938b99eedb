<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

class EnumException extends ValidationException
{
    /** @return list<mixed> */
    public function getAllowedValues(): array
    {
        /** @var list<mixed> */
        return $this->detail('allowedValues');
    }
}
