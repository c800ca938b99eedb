<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\Generic;

use Modelwright\Runtime\Exception\ValidationException;

/** The error of a plugin's keyword. */
class CustomKeywordException extends ValidationException
{
}
