<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Routing\Contracts\ControllerDispatcher;
use Illuminate\Routing\Controller;
use Illuminate\Routing\Route;

/**
 * Gives a controller's method its models. The inner dispatcher still decides whether it runs, as Precognition needs.
 *
 * @internal
 */
final class ModelControllerDispatcher implements ControllerDispatcher
{
    public function __construct(private readonly ControllerDispatcher $inner)
    {
    }

    public function dispatch(Route $route, mixed $controller, mixed $method): mixed
    {
        $arguments = \is_object($controller) && \method_exists($controller, $method)
            ? ActionArguments::of($route, new \ReflectionMethod($controller, $method))
            : null;
        if ($arguments === null) {
            return $this->inner->dispatch($route, $controller, $method);
        }
        $action = static fn (): mixed => \method_exists($controller, 'callAction')
            ? $controller->callAction($method, $arguments)
            : $controller->{$method}(...\array_values($arguments));

        return $this->inner->dispatch($route, $action, '__invoke');
    }

    /**
     * @param Controller $controller
     * @return array<array-key, mixed>
     */
    public function getMiddleware(mixed $controller, mixed $method): array
    {
        return $this->inner->getMiddleware($controller, $method);
    }
}
