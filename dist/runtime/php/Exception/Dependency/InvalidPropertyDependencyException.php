<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Dependency;

use Modelwright\Runtime\Exception\ValidationException;

class InvalidPropertyDependencyException extends ValidationException
{
    /** @return list<string> */
    public function getMissingAttributes(): array
    {
        /** @var list<string> */
        return $this->detail('missingAttributes');
    }
}
