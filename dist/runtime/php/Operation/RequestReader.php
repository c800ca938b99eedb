<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Operation;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * Reads an operation from a request.
 *
 * @internal
 * @phpstan-import-type Contract from Operation
 */
final class RequestReader
{
    /** @phpstan-assert-if-true class-string<Operation<mixed>> $type */
    public static function reads(string $type): bool
    {
        return \is_subclass_of($type, Operation::class);
    }

    /**
     * @template T of Operation<mixed>
     * @param class-string<T> $operation
     * @param callable(InvalidRequestException, class-string<Operation<mixed>>): \Throwable $rejectionOf A static method, as an
     *     array. It gives what the framework answers with, now and when a patch is applied.
     * @return T
     */
    public static function read(string $operation, IncomingRequest $request, callable $rejectionOf): Operation
    {
        $contract = $operation::contract();
        $violations = new Violations();
        $parameters = [];
        $content = null;
        foreach ($contract['parameters'] ?? [] as $location => $class) {
            $form = match ($location) {
                'path' => self::pathValues($operation::PATH, $request),
                'query' => self::withoutCredentials($request->query, $contract, $class),
                'cookie' => $request->header('cookie', '; ') ?: $request->cookies,
                default => $request->headers,
            };
            try {
                /** @var Model $model */
                $model = (new ModelClass($class))->call('fromForm', $form);
                $parameters[$class] = $model;
            } catch (\Throwable $error) {
                $violations->add("/$location", $error);
            }
        }
        try {
            $content = ReceivedContent::read($contract, $request);
        } catch (\Throwable $error) {
            $violations->add('/body', $error);
        }

        return $violations->isEmpty()
            ? $operation::ofArguments(new Arguments($parameters, $content, $rejectionOf))
            : throw $rejectionOf($violations->inRequest(), $operation);
    }

    public static function asItIs(InvalidRequestException $error): InvalidRequestException
    {
        return $error;
    }

    /** @return array<array-key, mixed> */
    private static function pathValues(string $template, IncomingRequest $request): array
    {
        $names = \array_flip(PathTemplate::names($template));
        $routed = \array_filter(\array_intersect_key($request->routeValues, $names), \is_string(...));

        return \count($routed) === \count($names) ? $routed : PathTemplate::match($template, $request->path) + $routed;
    }

    /**
     * A key in the query is no parameter, so no model may show it, and no closed one refuse it.
     *
     * @param array<array-key, mixed>|string $query
     * @param Contract $contract
     * @param class-string<Model> $class
     * @return array<array-key, mixed>|string
     */
    private static function withoutCredentials(array|string $query, array $contract, string $class): array|string
    {
        $carriers = \array_merge(...\array_map(\array_values(...), $contract['security'] ?? []));
        $names = \array_diff(
            \array_column(\array_filter($carriers, static fn (array $carrier): bool => $carrier[0] === 'query'), 1),
            ModelData::declaredKeys($class),
        );
        foreach ($names as $name) {
            $query = \is_array($query)
                ? \array_diff_key($query, [$name => true])
                : \ltrim((string) \preg_replace('/(?:^|&)' . \preg_quote(\rawurlencode($name), '/') . '=[^&]*/', '', $query), '&');
        }

        return $query;
    }
}
