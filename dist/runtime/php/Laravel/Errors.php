<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Http\JsonResponse;
use Illuminate\Validation\ValidationException;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Operation;
use Symfony\Component\HttpKernel\Exception\HttpException;

/**
 * A rejection in Laravel's terms.
 *
 * @internal
 */
final class Errors
{
    public static function toException(InvalidRequestException $error): ValidationException|HttpException
    {
        return match (true) {
            AnswerWithProblems::isActive() => self::withProblem($error),
            $error->getStatusCode() === Problem::INVALID => self::toValidationException($error),
            default => HttpException::fromStatusCode($error->getStatusCode(), self::messageOf($error), $error),
        };
    }

    /**
     * It has its response, as Laravel would redirect a client that does not ask for JSON.
     *
     * @param class-string<Operation<mixed>> $operation
     */
    public static function ofOperation(InvalidRequestException $error, string $operation): ValidationException
    {
        if (isset($operation::contract()['hasProblems']) || AnswerWithProblems::isActive()) {
            return self::withProblem($error);
        }
        $exception = self::toValidationException($error);
        $exception->response = new JsonResponse(['message' => $exception->getMessage(), 'errors' => $exception->errors()], $error->getStatusCode());

        return $exception;
    }

    private static function messageOf(InvalidRequestException $error): string
    {
        return \implode("\n", \array_map(Translations::wording()->messageOf(...), $error->getViolations()));
    }

    private static function withProblem(InvalidRequestException $error): ValidationException
    {
        $exception = self::toValidationException($error);
        $exception->response = new JsonResponse(Translations::wording()->problemOf($error), $error->getStatusCode(), ['Content-Type' => 'application/problem+json']);

        return $exception;
    }

    private static function toValidationException(InvalidRequestException $error): ValidationException
    {
        $messages = [];
        foreach ($error->placedMessages(Translations::wording()) as [$keys, $message]) {
            $messages[\implode('.', $keys)][] = $message;
        }

        return ValidationException::withMessages($messages)->status($error->getStatusCode());
    }
}
