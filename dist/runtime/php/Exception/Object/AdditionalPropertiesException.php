<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\GroupException;

class AdditionalPropertiesException extends GroupException
{
    /** @return list<string> */
    public function getAdditionalProperties(): array
    {
        return \array_map(\strval(...), \array_keys($this->errorsByKey()));
    }
}
