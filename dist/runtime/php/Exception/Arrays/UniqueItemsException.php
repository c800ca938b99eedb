<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Arrays;

use Modelwright\Runtime\Exception\ValidationException;

class UniqueItemsException extends ValidationException
{
}
