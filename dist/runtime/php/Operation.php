<?php

declare(strict_types=1);

namespace Modelwright\Runtime;

use Modelwright\Runtime\Http\InvalidArgumentsException;
use Modelwright\Runtime\Http\InvalidResponseException;
use Modelwright\Runtime\Interfaces\OperationInterface;
use Modelwright\Runtime\Operation\Arguments;
use Modelwright\Runtime\Operation\Content;
use Modelwright\Runtime\Operation\ResponseCheck;

/**
 * The base of the class of every operation: a valid request, to be sent or as it was received.
 *
 * @template-covariant TResult What a client gives for it.
 * @phpstan-import-type Style from Form\Styles
 * @phpstan-type FileRule array{takesText?: true, types?: list<string>, defaultType?: string, minBytes?: int, maxBytes?: int}
 * @phpstan-type Media array{as: 'json'|'form'|'multipart'|'text'|'bytes'|'unread', model?: class-string, styles?: array<array-key, Style>, files?: array<array-key, FileRule>}
 * @phpstan-type Response array{isSuccess?: true, headers?: class-string<Model>, bodies?: array<array-key, Media>}
 * @phpstan-type Contract array{
 *     server?: string,
 *     variables?: array<array-key, string>,
 *     security?: list<array<array-key, array{string, string}>>,
 *     parameters?: array<string, class-string<Model>>,
 *     needsText?: array<string, list<string>>,
 *     takesNull?: array<string, list<string>>,
 *     bodies?: array<array-key, Media>,
 *     needsBody?: true,
 *     patchedUnions?: list<class-string>,
 *     hasHidden?: true,
 *     accept?: string,
 *     responses: array<array-key, Response>,
 *     hasProblems?: true,
 * }
 */
abstract class Operation implements OperationInterface
{
    /** @var string */
    public const METHOD = '';

    /** @var string */
    public const PATH = '';

    private Arguments $arguments;

    /**
     * @param array<string, array<array-key, mixed>> $parameters By location.
     * @throws InvalidArgumentsException
     */
    protected function __construct(array $parameters, mixed $body = null, ?string $contentType = null)
    {
        $this->arguments = Arguments::given(static::class, $parameters, $body, $contentType);
    }

    /**
     * @internal
     * @return Contract
     */
    abstract public static function contract(): array;

    /**
     * For tests: checks the status, the headers, the media type and the body, and that no `writeOnly` member is in it.
     *
     * @param object $response One of PSR-7, Symfony or Laravel, or Laravel's TestResponse.
     * @throws InvalidResponseException
     */
    final public static function checkResponse(object $response): void
    {
        ResponseCheck::run(static::class, $response);
    }

    /** @internal */
    final public static function ofArguments(Arguments $arguments): static
    {
        $operation = (new \ReflectionClass(static::class))->newInstanceWithoutConstructor();
        $operation->arguments = $arguments;

        return $operation;
    }

    /** @internal */
    final public function arguments(): Arguments
    {
        return $this->arguments;
    }

    /**
     * @template T of Model
     * @param class-string<T> $class
     * @return T
     */
    final protected function parameters(string $class): Model
    {
        /** @var T */
        return $this->arguments->parameters[$class];
    }

    final protected function content(): ?Content
    {
        return $this->arguments->content;
    }
}
