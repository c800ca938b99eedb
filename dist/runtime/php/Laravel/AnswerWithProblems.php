<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Container\Container;
use Illuminate\Http\Request;

/** Middleware: a request that a model or an operation rejects gets a problem of RFC 9457. */
final class AnswerWithProblems
{
    /** An attribute of the request. Every runtime of an app knows it by this name. */
    private const WANTS_PROBLEMS = '_modelwright_problems';

    /**
     * Whether the current request has passed this middleware.
     *
     * @internal
     */
    public static function isActive(): bool
    {
        $container = Container::getInstance();
        $request = $container->bound('request') ? $container->make('request') : null;

        return $request instanceof Request && $request->attributes->has(self::WANTS_PROBLEMS);
    }

    /** @param \Closure(Request): mixed $next */
    public function handle(Request $request, \Closure $next): mixed
    {
        // There is nothing to catch here: Laravel renders an exception before a middleware sees it.
        $request->attributes->set(self::WANTS_PROBLEMS, true);

        return $next($request);
    }
}
