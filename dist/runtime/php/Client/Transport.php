<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Http\NetworkException;
use Modelwright\Runtime\Http\TransportException;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\Responses;
use Psr\Http\Client\ClientExceptionInterface;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Client\NetworkExceptionInterface;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\StreamFactoryInterface;
use Psr\Http\Message\UriInterface;

/**
 * Adds the credentials to a request and sends it.
 *
 * @internal
 * @phpstan-import-type Carried from Credentials
 * @phpstan-import-type Contract from Operation
 */
final class Transport
{
    private const MAX_REDIRECTS = 5;

    /** @var Secret<ClientInterface> It may remember the requests that it has sent. */
    private readonly Secret $http;

    public function __construct(ClientInterface $http, private readonly StreamFactoryInterface $streams)
    {
        // Symfony's client follows redirects, and takes every header but Authorization and Cookie to another host.
        $withOptions = [$http, 'withOptions'];
        $plain = \is_a($http, 'Symfony\Component\HttpClient\Psr18Client') && \is_callable($withOptions) ? $withOptions(['max_redirects' => 0]) : $http;
        $this->http = new Secret($plain instanceof ClientInterface ? $plain : $http);
    }

    /**
     * @param Contract $contract
     * @param array<string, string> $defaults Headers, unless the request has them.
     * @param array<string, string> $headers
     * @param list<Carried> $credentials
     * @throws TransportException
     */
    public function send(
        RequestInterface $request,
        array $contract,
        #[\SensitiveParameter] array $defaults,
        #[\SensitiveParameter] array $headers,
        #[\SensitiveParameter] array $credentials,
    ): ResponseInterface {
        $sent = self::completed($request, $defaults + (isset($contract['accept']) ? ['Accept' => $contract['accept']] : []), $headers, $credentials);
        for ($count = 0;; $count++) {
            try {
                $response = $this->http->reveal()->sendRequest($sent);
            } catch (ClientExceptionInterface $error) {
                $message = Redaction::messageOf($error, $credentials)
                    . ($request->getUri()->getHost() === '' ? ' The description names no host: give the client a baseUrl.' : '');
                $cause = $credentials === [] && $defaults === [] && $headers === [] ? $error : null;
                throw $error instanceof NetworkExceptionInterface ? new NetworkException($message, $request, $cause) : new TransportException($message, 0, $cause);
            }
            $status = $response->getStatusCode();
            $isRedirect = $status > 300 && $status < 400 && !isset(Responses::declaredFor($contract, $status)['isSuccess']);
            $next = $isRedirect && $count < self::MAX_REDIRECTS ? Redirect::after($sent, $response, $this->streams) : null;
            if ($next === null) {
                return $response;
            }
            $sent = $next;
        }
    }

    /**
     * @param array<string, string> $defaults
     * @param array<string, string> $headers
     * @param list<Carried> $credentials
     */
    private static function completed(
        RequestInterface $request,
        #[\SensitiveParameter] array $defaults,
        #[\SensitiveParameter] array $headers,
        #[\SensitiveParameter] array $credentials,
    ): RequestInterface {
        $completed = $request;
        $name = '';
        try {
            foreach ($defaults as $name => $value) {
                $completed = $completed->hasHeader($name) ? $completed : $completed->withHeader($name, $value);
            }
            foreach ($headers as $name => $value) {
                $completed = $completed->withHeader($name, $value);
            }
            foreach ($credentials as [$location, $name, $value]) {
                $completed = match ($location) {
                    'header' => $completed->withHeader($name, $value),
                    'cookie' => $completed->withHeader('Cookie', self::withPair($completed->getHeaderLine('Cookie'), '; ', $name, $value)),
                    'query' => $completed->withUri(self::withField($completed->getUri(), $name, $value), true),
                };
            }
        } catch (\InvalidArgumentException) {
            // The library's own message quotes the value.
            throw new \InvalidArgumentException("The header \"$name\" has a name or a value that cannot be sent.");
        }

        return $completed;
    }

    private static function withField(UriInterface $uri, string $name, #[\SensitiveParameter] string $value): UriInterface
    {
        return $uri->withQuery(self::withPair($uri->getQuery(), '&', \rawurlencode($name), \rawurlencode($value)));
    }

    /**
     * A credential takes the place of a parameter with its name.
     *
     * @param non-empty-string $separator
     */
    private static function withPair(#[\SensitiveParameter] string $pairs, string $separator, string $name, #[\SensitiveParameter] string $value): string
    {
        $isOther = static fn (string $pair): bool => $pair !== '' && \rawurldecode(\explode('=', $pair)[0]) !== \rawurldecode($name);

        return \implode($separator, [...\array_filter(\explode($separator, $pairs), $isOther), "$name=$value"]);
    }
}
