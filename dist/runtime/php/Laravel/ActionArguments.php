<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Container\Container;
use Illuminate\Routing\CallableDispatcher;
use Illuminate\Routing\Route;

/**
 * Resolves the arguments of an action as Laravel does, with models from the request.
 *
 * @internal
 */
final class ActionArguments extends CallableDispatcher
{
    /** The tag of the readers. An app may have several runtimes, and an action may take models of each. */
    public const READERS = 'modelwright.readers';

    /** @var array<string, ArgumentReader> By the name of the parameter. */
    private array $readers = [];

    /** @return array<array-key, mixed>|null Null if the action takes no model from the request. */
    public static function of(Route $route, \ReflectionFunctionAbstract $action): ?array
    {
        // Octane gives each request a container of its own.
        $arguments = new self(Container::getInstance());
        $bound = $route->parametersWithoutNulls();
        /** @var ArgumentReader $reader */
        foreach ($arguments->container->tagged(self::READERS) as $reader) {
            foreach ($action->getParameters() as $parameter) {
                if ($reader->reads($parameter, $bound)) {
                    $arguments->readers[$parameter->name] = $reader;
                }
            }
        }

        return $arguments->readers === [] ? null : $arguments->resolveMethodDependencies($bound, $action);
    }

    /** @param array<array-key, mixed> $parameters */
    protected function transformDependency(\ReflectionParameter $parameter, mixed $parameters, mixed $skippableValue): mixed
    {
        return isset($this->readers[$parameter->name])
            ? $this->readers[$parameter->name]->read($parameter)
            : parent::transformDependency($parameter, $parameters, $skippableValue);
    }
}
