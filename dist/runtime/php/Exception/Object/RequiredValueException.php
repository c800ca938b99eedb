<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Object;

use Modelwright\Runtime\Exception\ValidationException;

class RequiredValueException extends ValidationException
{
}
