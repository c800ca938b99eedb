<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\StreamFactoryInterface;
use Psr\Http\Message\UriInterface;

/**
 * Follows a redirect within its origin. To any other, the HTTP client might add credentials of its own.
 *
 * @internal
 */
final class Redirect
{
    /** Null if it is not to be followed. After 301 and 302, a change must not turn into a GET that seems to succeed. */
    public static function after(RequestInterface $request, ResponseInterface $response, StreamFactoryInterface $streams): ?RequestInterface
    {
        $status = $response->getStatusCode();
        $isRead = \in_array($request->getMethod(), ['GET', 'HEAD'], true);
        $isFollowed = \in_array($status, $isRead ? [301, 302, 303, 307, 308] : [303, 307, 308], true);
        $target = $isFollowed ? self::target($request->getUri(), $response->getHeaderLine('Location')) : null;
        if ($target === null) {
            return null;
        }
        if ($status === 303 && !$isRead) {
            return $request->withMethod('GET')->withUri($target, true)->withoutHeader('Content-Type')->withBody($streams->createStream());
        }
        $request->getBody()->rewind();

        return $request->withUri($target, true);
    }

    private static function target(UriInterface $from, string $location): ?UriInterface
    {
        $parts = $location === '' || \str_contains($location, '\\') ? false : \parse_url($location);
        if ($parts === false || ((isset($parts['scheme']) || isset($parts['host'])) && !self::isSameOrigin($from, $parts))) {
            return null;
        }
        $path = $parts['path'] ?? (isset($parts['host']) ? '/' : $from->getPath());
        $path = \str_starts_with($path, '/') ? $path : \preg_replace('~[^/]*\z~', '', $from->getPath(), 1) . $path;
        $segments = [];
        foreach (\explode('/', \ltrim($path, '/')) as $segment) {
            $segments = $segment === '..' ? \array_slice($segments, 0, -1) : [...$segments, ...($segment === '.' ? [] : [$segment])];
        }

        return $from->withPath('/' . \ltrim(\implode('/', $segments), '/'))->withQuery($parts['query'] ?? '');
    }

    /** @param array{scheme?: string, host?: string, port?: int} $parts */
    private static function isSameOrigin(UriInterface $from, array $parts): bool
    {
        $defaultPort = $from->getScheme() === 'https' ? 443 : 80;

        return \strtolower($parts['scheme'] ?? $from->getScheme()) === $from->getScheme()
            && \strtolower($parts['host'] ?? '') === $from->getHost()
            && ($parts['port'] ?? $defaultPort) === ($from->getPort() ?? $defaultPort);
    }
}
