<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Psr15;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Http\Body;
use Modelwright\Runtime\Http\FormPayload;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Interfaces\ReaderInterface;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\IncomingRequest;
use Modelwright\Runtime\Operation\RequestReader;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;

/** Reads generated classes from PSR-7 messages. Each method gives what the class's fromJson() would. */
final class ModelReader
{
    /**
     * Reads the body: JSON, or a form with its uploads. For the class of an operation, it reads the whole request.
     *
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface|Operation<mixed> ? T : mixed) : V)
     * @throws InvalidRequestException
     */
    public static function fromRequest(string $class, ServerRequestInterface $request): mixed
    {
        $fields = $request->getParsedBody();
        if (RequestReader::reads($class)) {
            return RequestReader::read($class, new IncomingRequest(
                $request->getUri()->getPath(),
                $request->getAttributes(),
                $request->getUri()->getQuery() === '' ? $request->getQueryParams() : $request->getUri()->getQuery(),
                $request->getHeaders(),
                new File($request->getBody()),
                \is_array($fields) ? $fields : [],
                $request->getUploadedFiles(),
                $request->getCookieParams(),
            ), [RequestReader::class, 'asItIs']);
        }

        return Body::of(
            $request->getHeaderLine('Content-Type'),
            (string) $request->getBody(),
            \is_array($fields) ? $fields : [],
            $request->getUploadedFiles(),
        )->read(new ModelClass($class));
    }

    /**
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface ? T : mixed) : V)
     * @throws InvalidRequestException
     */
    public static function fromQuery(string $class, ServerRequestInterface $request): mixed
    {
        $text = $request->getUri()->getQuery();
        $query = $text === '' ? FormPayload::ofFields($request->getQueryParams()) : FormPayload::ofText($text);

        return $query->read(new ModelClass($class));
    }

    /**
     * Reads the body as JSON. A rejection is the model's own exception, which the middleware lets pass.
     *
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface ? T : mixed) : V)
     */
    public static function fromResponse(string $class, ResponseInterface $response): mixed
    {
        $model = new ModelClass($class);
        $value = $model->call('fromJson', (string) $response->getBody());

        return $model->isUnknownKind($value)
            ? throw new \UnexpectedValueException("The response is no $class. Read it with $model->name, which also gives the other values.")
            : $value;
    }
}
