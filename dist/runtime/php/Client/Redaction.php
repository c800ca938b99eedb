<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

/**
 * Takes credentials out of what an exception shows.
 *
 * @internal
 * @phpstan-import-type Carried from Credentials
 */
final class Redaction
{
    /** @param list<Carried> $credentials */
    public static function messageOf(\Throwable $error, #[\SensitiveParameter] array $credentials): string
    {
        $secrets = \array_column($credentials, 2);

        return \str_replace([...$secrets, ...\array_map(\rawurlencode(...), $secrets)], '***', $error->getMessage());
    }

    /** PHP 8.1 has no sensitive parameters, and the HTTP client's functions take the request as an ordinary one. */
    public static function dropArguments(\Throwable $error): void
    {
        for ($each = $error; $each !== null; $each = $each->getPrevious()) {
            $frames = \array_map(static fn (array $frame): array => \array_diff_key($frame, ['args' => true]), $each->getTrace());
            (new \ReflectionProperty($each instanceof \Error ? \Error::class : \Exception::class, 'trace'))->setValue($each, $frames);
        }
    }
}
