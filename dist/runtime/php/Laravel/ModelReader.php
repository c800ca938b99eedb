<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Http\Request;
use Illuminate\Validation\ValidationException;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Interfaces\JSONModelInterface;
use Modelwright\Runtime\Interfaces\ReaderInterface;
use Modelwright\Runtime\Operation;
use Modelwright\Runtime\Operation\RequestReader;

/** Reads what no argument can have as its type, such as a list or a choice. It gives what the class's fromJson() would. */
final class ModelReader
{
    /**
     * Reads what an argument would: JSON, a form with its uploads, or the query of a request without a body.
     * For the class of an operation, it reads the whole request.
     *
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface|Operation<mixed> ? T : mixed) : V)
     * @throws ValidationException
     */
    public static function fromRequest(string $class, Request $request): mixed
    {
        if (RequestReader::reads($class)) {
            return OperationReader::read($class, $request);
        }
        $model = new ModelClass($class);
        try {
            return Payloads::input($request, $model)->read($model);
        } catch (InvalidRequestException $error) {
            throw Errors::toException($error);
        }
    }

    /**
     * @template T of object
     * @template V = never
     * @param class-string<T|ReaderInterface<V>> $class
     * @return (V is never ? (T is JSONModelInterface ? T : mixed) : V)
     * @throws ValidationException
     */
    public static function fromQuery(string $class, Request $request): mixed
    {
        try {
            return Payloads::query($request)->read(new ModelClass($class));
        } catch (InvalidRequestException $error) {
            throw Errors::toException($error);
        }
    }
}
