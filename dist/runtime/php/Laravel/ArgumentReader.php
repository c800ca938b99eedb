<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Container\Util;
use Illuminate\Http\Request;
use Illuminate\Support\Reflector;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Operation\RequestReader;

/**
 * Reads one argument of an action from the current request.
 *
 * @internal
 */
final class ArgumentReader
{
    public function __construct(private readonly Request $request)
    {
    }

    /** @param array<array-key, mixed> $bound The route's parameters. A binding may have made a model of one. */
    public function reads(\ReflectionParameter $parameter, array $bound): bool
    {
        $type = Reflector::getParameterClassName($parameter);

        return $type !== null
            && (ModelClass::isGenerated($type) || RequestReader::reads($type))
            && Util::getContextualAttributeFromDependency($parameter) === null
            && !($bound[$parameter->name] ?? null) instanceof $type;
    }

    public function read(\ReflectionParameter $parameter): mixed
    {
        $type = (string) Reflector::getParameterClassName($parameter);
        if (RequestReader::reads($type)) {
            return OperationReader::read($type, $this->request);
        }
        $class = new ModelClass($type);
        if ($class->has('toParameters')) {
            throw new \LogicException("$class->name stands for a path or for headers. Pass them to its fromForm().");
        }
        try {
            $payload = Payloads::input($this->request, $class);
            if ($payload->isEmpty() && ($parameter->isDefaultValueAvailable() || $parameter->allowsNull())) {
                return $parameter->isDefaultValueAvailable() ? $parameter->getDefaultValue() : null;
            }

            return $class->asArgument($payload->read($class, $parameter->allowsNull()));
        } catch (InvalidRequestException $error) {
            throw Errors::toException($error);
        }
    }
}
