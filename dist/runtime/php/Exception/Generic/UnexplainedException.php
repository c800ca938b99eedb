<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

/** The value fails a part of its schema, and the report reached a limit before it could say why. */
class UnexplainedException extends ValidationException
{
}
