<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

/** On a controller or its method: a request that a model or an operation rejects gets a problem of RFC 9457. */
#[\Attribute(\Attribute::TARGET_CLASS | \Attribute::TARGET_METHOD | \Attribute::TARGET_FUNCTION)]
final class AnswerWithProblems
{
}
