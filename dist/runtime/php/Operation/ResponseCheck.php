<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Pointer;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * Holds a response against its operation. It names no framework's class, so none needs to be installed.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class ResponseCheck
{
    /**
     * @param class-string<Operation<mixed>> $operation
     * @throws InvalidResponseException
     */
    public static function run(string $operation, object $response): void
    {
        [$status, $headers, $content] = self::partsOf($response);
        $contract = $operation::contract();
        $declared = Responses::declaredFor($contract, $status);
        $violations = new Violations();
        if ($declared === null) {
            $message = 'The status must be one of ' . \implode(', ', \array_keys($contract['responses']));
            throw $violations->add('/status', Violations::of('', 'status', $message))->inResponse($operation, $status, $content);
        }
        try {
            if (isset($declared['headers'])) {
                (new ModelClass($declared['headers']))->call('fromForm', $headers);
            }
        } catch (\Throwable $error) {
            $violations->add('/header', $error);
        }
        try {
            $type = \implode(', ', \array_filter((array) (\array_change_key_case($headers)['content-type'] ?? []), \is_string(...)));
            self::checkBody($declared['bodies'] ?? [], $type, $content, $violations);
        } catch (\Throwable $error) {
            $violations->add('/body', $error);
        }
        if (!$violations->isEmpty()) {
            throw $violations->inResponse($operation, $status, $content);
        }
    }

    /** @param array<array-key, Media> $bodies */
    private static function checkBody(array $bodies, string $type, string $content, Violations $violations): void
    {
        if ($bodies === [] && $content === '') {
            return;
        }
        $wanted = $bodies === [] ? 'The response must have no body' : 'The body must be of the type ' . \implode(' or ', \array_keys($bodies));
        $declared = MediaTypes::covering(\array_keys($bodies), $type) ?? throw Violations::of('', 'contentType', $wanted);
        $media = $bodies[$declared];
        $value = BodyText::read($media, $content);
        if ($media['as'] === 'json' || $media['as'] === 'form') {
            self::findLeaks($media['as'] === 'json' ? BodyText::json($content) : BodyText::fields($media, $content), $value, '/body', $violations);
        }
    }

    /** @param mixed $value What was read from the data. A model may have dropped the very members. */
    private static function findLeaks(mixed $data, mixed $value, string $pointer, Violations $violations): void
    {
        $members = $value instanceof Model ? ModelData::members($value) : (array) $value;
        $forbidden = $value instanceof Model ? ModelData::writeOnlyKeys($value) : [];
        foreach (\is_array($data) || $data instanceof \stdClass ? (array) $data : [] as $key => $member) {
            if (\in_array("$key", $forbidden, true)) {
                $violations->add($pointer . Pointer::step($key), Violations::of('', 'writeOnly', 'The member is write-only, so no response may have it'));
            } elseif (!\is_scalar($member)) {
                self::findLeaks($member, $members[$key] ?? null, $pointer . Pointer::step($key), $violations);
            }
        }
    }

    /** @return array{int, array<array-key, mixed>, string} */
    private static function partsOf(object $given): array
    {
        $response = \get_object_vars($given)['baseResponse'] ?? $given;
        $call = static fn (mixed $object, string $method): mixed => \is_callable([$object, $method]) ? [$object, $method]() : null;
        $bag = \is_object($response) ? \get_object_vars($response)['headers'] ?? null : null;
        $status = $call($response, 'getStatusCode');
        $headers = \is_object($bag) ? $call($bag, 'all') : $call($response, 'getHeaders');
        $content = $call($response, \is_object($bag) ? 'getContent' : 'getBody');
        // Symfony's streamed responses and files have no content until they are sent.
        if ($content === false) {
            $content = '';
            \ob_start(static function (string $chunk) use (&$content): string {
                $content .= $chunk;

                return '';
            });
            try {
                $call($response, 'sendContent');
            } finally {
                \ob_end_flush();
            }
        }

        return \is_int($status) && \is_array($headers) && (\is_string($content) || $content instanceof \Stringable)
            ? [$status, $headers, (string) $content]
            : throw new \InvalidArgumentException('A ' . $given::class . ' is no response of PSR-7, Symfony or Laravel.');
    }
}
