<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Container\Container;
use Illuminate\Contracts\Container\BindingResolutionException;
use Illuminate\Contracts\Http\Kernel;
use Illuminate\Foundation\Http\Kernel as FoundationKernel;
use Illuminate\Routing\Contracts\CallableDispatcher;
use Illuminate\Routing\Contracts\ControllerDispatcher;
use Illuminate\Support\ServiceProvider;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Interfaces\OperationInterface;

/** Reads each model and operation that a controller's method or a route's closure asks for from the request. */
final class ModelServiceProvider extends ServiceProvider
{
    public function register(): void
    {
        $this->app->tag(ArgumentReader::class, ActionArguments::READERS);
        $this->app->extend(
            ControllerDispatcher::class,
            static fn (ControllerDispatcher $inner): ControllerDispatcher => new ModelControllerDispatcher($inner),
        );
        $this->app->extend(
            CallableDispatcher::class,
            static fn (CallableDispatcher $inner): CallableDispatcher => new ModelCallableDispatcher($inner),
        );
        $this->app->beforeResolving(JSONModelInterface::class, self::refuseAsService(...));
        $this->app->beforeResolving(OperationInterface::class, self::refuseAsService(...));
        $this->callAfterResolving(Kernel::class, static function (Kernel $kernel): void {
            if ($kernel instanceof FoundationKernel) {
                $kernel->prependMiddleware(KeepFormAsSent::class);
            }
        });
    }

    /**
     * The container would call the constructor without data, unless the app has told it how to make the object.
     *
     * @param array<array-key, mixed> $parameters
     */
    private static function refuseAsService(string $class, array $parameters, Container $container): void
    {
        $consumer = $container->currentlyResolving();
        $isBound = $container->bound($class) || (\is_string($consumer) && isset($container->contextual[$consumer][$class]));
        if ($parameters === [] && !$isBound) {
            $kind = \is_a($class, OperationInterface::class, true) ? 'an operation' : 'a model';

            throw new BindingResolutionException(
                "$class is $kind, not a service. Only a controller's method or a route's closure gets it from the request. Elsewhere, use ModelReader.",
            );
        }
    }
}
