<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\ComposedValue;

use Modelwright\Runtime\Exception\ErrorRegistryException;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\FaultList;

abstract class InvalidComposedValueException extends ValidationException
{
    public function getSucceededCompositionElements(): int
    {
        /** @var int */
        return $this->detail('succeededCompositionElements');
    }

    /** @return list<ErrorRegistryException> The errors of each branch; none for a branch that matched. */
    public function getCompositionErrorCollection(): array
    {
        /** @var list<list<Fault>> $branches */
        $branches = $this->detail('compositionErrorCollection');

        /** @var list<ErrorRegistryException> */
        return self::withExceptions(\array_map(static fn (array $faults): FaultList => new FaultList($faults), $branches));
    }
}
