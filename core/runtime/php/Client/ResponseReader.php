<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Http\ResponseException;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\BodyText;
use Modelwright\Runtime\Operation\MediaTypes;
use Modelwright\Runtime\Operation\Responses;
use Modelwright\Runtime\Operation\Violations;
use Psr\Http\Message\ResponseInterface;

/**
 * Reads a response as its operation declares it.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 * @phpstan-import-type Media from Operation
 */
final class ResponseReader
{
    /**
     * @param class-string<Operation<mixed>> $operation
     * @param Contract $contract
     * @throws ResponseException|InvalidResponseException
     */
    public static function read(string $operation, array $contract, ResponseInterface $response, bool $hadCredentials): mixed
    {
        $status = $response->getStatusCode();
        $declared = Responses::declaredFor($contract, $status);
        $isSuccess = isset($declared['isSuccess']);
        $media = self::mediaOf($declared['bodies'] ?? [], $response->getHeaderLine('Content-Type'));
        $body = $media === null ? null : $response->getBody();
        if ($media !== null && $media['as'] !== 'bytes') {
            $text = (string) $response->getBody();
            if ($response->getBody()->isSeekable()) {
                $response->getBody()->rewind();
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
            ($status === 401 || $status === 403) && !$hadCredentials && $schemes !== [] => ' No credentials were sent. It takes ' . \implode(', or ', $schemes) . '.',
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
    private static function mediaOf(array $bodies, string $type): ?array
    {
        $declared = \count($bodies) > 1 ? MediaTypes::covering(\array_keys($bodies), $type) : null;

        return $declared !== null && $bodies[$declared]['as'] !== 'unread' ? $bodies[$declared] : (\reset($bodies) ?: null);
    }
}
