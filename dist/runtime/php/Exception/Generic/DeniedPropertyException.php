<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

class DeniedPropertyException extends ValidationException
{
}
