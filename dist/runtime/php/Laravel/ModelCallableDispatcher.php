<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Routing\Contracts\CallableDispatcher;
use Illuminate\Routing\Route;

/**
 * Gives a route's closure its models. The inner dispatcher still decides whether it runs, as Precognition needs.
 *
 * @internal
 */
final class ModelCallableDispatcher implements CallableDispatcher
{
    public function __construct(private readonly CallableDispatcher $inner)
    {
    }

    public function dispatch(Route $route, mixed $callable): mixed
    {
        $arguments = ActionArguments::of($route, new \ReflectionFunction($callable(...)));

        return $this->inner->dispatch(
            $route,
            $arguments === null ? $callable : static fn (): mixed => $callable(...\array_values($arguments)),
        );
    }
}
