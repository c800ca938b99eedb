<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Http\InvalidArgumentsException;
use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Http\Reply;
use Modelwright\Runtime\Http\ResponseException;
use Modelwright\Runtime\Http\TransportException;
use Modelwright\Runtime\Operation;
use Psr\Http\Client\ClientInterface;
use Psr\Http\Message\RequestFactoryInterface;
use Psr\Http\Message\StreamFactoryInterface;

/**
 * Sends operations through an HTTP client of PSR-18.
 *
 * @phpstan-type Credential string|\Stringable|array{string, string}|null
 */
abstract class BaseClient
{
    /** @var list<string> The security schemes that its operations take. */
    protected const SCHEMES = [];

    private readonly RequestWriter $writer;
    private readonly Transport $transport;
    private readonly Credentials $credentials;

    /** @var Secret<array<string, string>> */
    private readonly Secret $headers;

    /**
     * @param string|null $baseUrl It takes the place of every server of the description.
     * @param array<array-key, Credential|false|(\Closure(): (Credential|false))> $credentials By the name of the security scheme.
     *     False is refused, and listed so that the result of getenv() needs no cast.
     * @param array<string, string> $serverVariables
     * @param array<string, string> $headers For every request.
     */
    final public function __construct(
        ClientInterface $http,
        RequestFactoryInterface&StreamFactoryInterface $factory,
        ?string $baseUrl = null,
        #[\SensitiveParameter] array $credentials = [],
        array $serverVariables = [],
        #[\SensitiveParameter] array $headers = [],
    ) {
        $this->writer = new RequestWriter($factory, $baseUrl, $serverVariables);
        $this->transport = new Transport($http, $factory);
        try {
            $this->credentials = new Credentials($credentials, static::SCHEMES);
        } catch (\InvalidArgumentException $error) {
            Redaction::dropArguments($error);
            throw $error;
        }
        $this->headers = new Secret($headers);
    }

    /**
     * Gives the body of a success.
     *
     * @template T
     * @param Operation<T> $operation
     * @param array<string, string> $headers Those that the operation does not declare.
     * @return T
     * @throws ResponseException|InvalidResponseException|InvalidArgumentsException|TransportException
     */
    final public function send(Operation $operation, #[\SensitiveParameter] array $headers = []): mixed
    {
        return $this->exchange($operation, $headers)->getBody();
    }

    /**
     * As send(), and gives the status and the headers too.
     *
     * @template T
     * @param Operation<T> $operation
     * @param array<string, string> $headers
     * @return Reply<T>
     * @throws ResponseException|InvalidResponseException|InvalidArgumentsException|TransportException
     */
    final public function exchange(Operation $operation, #[\SensitiveParameter] array $headers = []): Reply
    {
        $contract = $operation::contract();
        $request = $this->writer->write($operation, $contract);
        try {
            $carried = isset($contract['security']) ? $this->credentials->meeting($contract['security']) : [];
            $response = $this->transport->send($request, $contract, $this->headers->reveal(), $headers, $carried);

            /** @var Reply<T> */
            return new Reply($response, ResponseReader::read($operation::class, $contract, $request, $response, $carried));
        } catch (\Throwable $error) {
            Redaction::dropArguments($error);
            throw $error;
        }
    }
}
