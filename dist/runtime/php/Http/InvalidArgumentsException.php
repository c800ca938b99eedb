<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

/** The arguments of an operation break its rules, so nothing is sent. A pointer starts with the location, as in `/query/limit`. */
final class InvalidArgumentsException extends InvalidMessageException
{
}
