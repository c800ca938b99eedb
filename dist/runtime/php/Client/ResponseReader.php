<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Http\NetworkException;
use Modelwright\Runtime\Http\ResponseException;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\BodyText;
use Modelwright\Runtime\Operation\MediaTypes;
use Modelwright\Runtime\Operation\Responses;
use Modelwright\Runtime\Operation\Violations;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;

/**
 * Reads a response as its operation declares it.
 *
 * @internal
 * @phpstan-import-type Carried from Credentials
 * @phpstan-import-type Contract from Operation
 * @phpstan-import-type Media from Operation
 */
final class ResponseReader
{
    /**
     * @param class-string<Operation<mixed>> $operation
     * @param Contract $contract
     * @param RequestInterface $request Without the credentials.
     * @param list<Carried> $credentials
     * @throws ResponseException|InvalidResponseException|NetworkException
     */
    public static function read(string $operation, array $contract, RequestInterface $request, ResponseInterface $response, array $credentials): mixed
    {
        $status = $response->getStatusCode();
        $declared = Responses::declaredFor($contract, $status);
        $isSuccess = isset($declared['isSuccess']);
        $media = self::mediaOf($declared['bodies'] ?? [], $response);
        $body = $media === null ? null : $response->getBody();
        if ($body !== null && $media['as'] !== 'bytes') {
            try {
                $text = (string) $body;
                if ($body->isSeekable()) {
                    $body->rewind();
                }
            } catch (\RuntimeException $error) {
                // Symfony's client receives a body only when it is read.
                throw new NetworkException(Redaction::messageOf($error, $credentials), $request, null);
            }
            try {
                $body = BodyText::read($media, $text);
            } catch (\Throwable $error) {
                $violations = (new Violations())->add('', $error);
                $body = $isSuccess ? throw $violations->inResponse($operation, $status, $text) : null;
            }
        }
        if ($isSuccess) {
            return $body;
        }
        $schemes = \array_map(static fn (array $requirement): string => \implode(' and ', \array_keys($requirement)), $contract['security'] ?? []);
        $hint = match (true) {
            $response->hasHeader('Location') && \intdiv($status, 100) === 3 => ' The redirect was not followed.',
            ($status === 401 || $status === 403) && $credentials === [] && $schemes !== [] => ' No credentials were sent. It takes ' . \implode(', or ', $schemes) . '.',
            default => '',
        };

        // The body stays out of the message, as a server may quote a credential in it.
        throw new ResponseException(\trim($operation::METHOD . ' ' . $operation::PATH) . " was answered with the status $status.$hint", $response, $body);
    }

    /**
     * Servers often state a type loosely or not at all, so a body of none of the declared types is tried as the first.
     *
     * @param array<array-key, Media> $bodies
     * @return Media|null
     */
    private static function mediaOf(array $bodies, ResponseInterface $response): ?array
    {
        $declared = \count($bodies) > 1 ? MediaTypes::covering(\array_keys($bodies), $response->getHeaderLine('Content-Type')) : null;

        return $declared !== null && $bodies[$declared]['as'] !== 'unread' ? $bodies[$declared] : (\reset($bodies) ?: null);
    }
}
