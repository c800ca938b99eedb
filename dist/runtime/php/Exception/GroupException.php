<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception;

/** The errors of several members or items, by key. */
abstract class GroupException extends ValidationException
{
    /** @return array<array-key, list<ValidationException>> */
    protected function errorsByKey(): array
    {
        /** @var array<array-key, list<ValidationException>> */
        return $this->nested('nestedExceptions');
    }
}
