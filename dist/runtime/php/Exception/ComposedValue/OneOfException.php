<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Exception\ComposedValue;

class OneOfException extends InvalidComposedValueException
{
}
