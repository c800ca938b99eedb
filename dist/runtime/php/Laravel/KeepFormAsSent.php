<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Http\Request;

/**
 * Keeps a form's fields from before the middleware that trims them. PHP keeps no text of a multipart body.
 *
 * @internal
 */
final class KeepFormAsSent
{
    /** @return array<array-key, mixed> */
    public static function fieldsOf(Request $request): array
    {
        $fields = $request->attributes->get(self::class);

        return \is_array($fields) ? $fields : $request->request->all();
    }

    /** @param \Closure(Request): mixed $next */
    public function handle(Request $request, \Closure $next): mixed
    {
        if (!$request->isJson()) {
            $request->attributes->set(self::class, $request->request->all());
        }

        return $next($request);
    }
}
