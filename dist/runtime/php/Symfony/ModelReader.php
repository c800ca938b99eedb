<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Interfaces\ReaderInterface;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\RequestReader;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Exception\HttpException;

/** Reads what no argument can have as its type, such as a list or a choice. It gives what the class's fromJson() would. */
final class ModelReader
{
    /**
     * Reads the body: JSON, or a form with its uploads.
     * For the class of an operation, it reads the whole request.
     *
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface|Operation<mixed> ? T : mixed) : V)
     * @throws HttpException
     */
    public static function fromRequest(string $class, Request $request): mixed
    {
        if (RequestReader::reads($class)) {
            return OperationReader::read($class, $request);
        }
        try {
            return Payloads::body($request)->read(new ModelClass($class));
        } catch (InvalidRequestException $error) {
            throw Errors::toHttpException($error);
        }
    }

    /**
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface ? T : mixed) : V)
     * @throws HttpException
     */
    public static function fromQuery(string $class, Request $request): mixed
    {
        try {
            return Payloads::query($request)->read(new ModelClass($class));
        } catch (InvalidRequestException $error) {
            throw Errors::toHttpException($error);
        }
    }
}
