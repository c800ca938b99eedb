<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

/**
 * Fills the placeholders of a path, and finds their values in one.
 *
 * @internal
 */
final class PathTemplate
{
    /**
     * The path and the query that it has of its own. Some descriptions tell two operations apart by a query or a fragment.
     *
     * @return array{string, string}
     */
    public static function split(string $template): array
    {
        if (\strpbrk($template, '?#') === false) {
            return [$template, ''];
        }
        $parts = \explode('?', \explode('#', $template, 2)[0], 2);

        return [$parts[0], $parts[1] ?? ''];
    }

    /** @return list<string> */
    public static function names(string $template): array
    {
        \preg_match_all('/\{([^{}]+)\}/', $template, $found);

        return $found[1];
    }

    /**
     * The decoded values, by name, if the path ends as the template does. What comes before it is the server's own.
     *
     * @return array<array-key, string>
     */
    public static function match(string $template, string $path): array
    {
        $wanted = \explode('/', \trim(self::split($template)[0], '/'));
        $segments = \array_slice(\explode('/', \trim($path, '/')), -\count($wanted));
        $values = [];
        foreach ($wanted as $index => $segment) {
            $literals = \array_map(static fn (string $text): string => \preg_quote(\rawurldecode($text), '~'), \preg_split('/\{[^{}]+\}/', $segment) ?: []);
            $pattern = '~^' . \implode('(.+)', $literals) . '\z~s';
            if (\count($segments) < \count($wanted) || \preg_match($pattern, \rawurldecode($segments[$index]), $found) !== 1) {
                return [];
            }
            $values += \array_combine(self::names($segment), \array_slice($found, 1));
        }

        return $values;
    }
}
