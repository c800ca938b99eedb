<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\String;

use Modelwright\Runtime\Exception\ValidationException;

class PatternException extends ValidationException
{
    public function getExpectedPattern(): string
    {
        /** @var string */
        return $this->detail('expectedPattern');
    }
}
