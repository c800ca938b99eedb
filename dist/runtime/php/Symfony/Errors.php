<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Exception\Wording;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Operation;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\Validator\ConstraintViolation;
use Symfony\Component\Validator\ConstraintViolationList;
use Symfony\Component\Validator\Exception\ValidationFailedException;

/**
 * A rejection in Symfony's terms.
 *
 * @internal
 */
final class Errors
{
    /** With the Validator, the previous exception is the one that an app's listeners know from their own classes. */
    public static function toHttpException(InvalidRequestException $error, int $violationStatus = Problem::INVALID): HttpException
    {
        if ($error->getStatusCode() !== Problem::INVALID) {
            return HttpException::fromStatusCode($error->getStatusCode(), $error->getMessage(), $error);
        }

        return HttpException::fromStatusCode($violationStatus, $error->getMessage(), self::asCause($error));
    }

    /** @param class-string<Operation<mixed>> $operation */
    public static function ofOperation(InvalidRequestException $error, string $operation): HttpException
    {
        $hasProblems = isset($operation::contract()['hasProblems']);

        return new InvalidOperationException($error->getStatusCode(), $error->getMessage(), self::asCause($error), $hasProblems);
    }

    /** The rejection behind an exception, if Symfony's usual answer is to list its violations. */
    public static function behind(mixed $exception): ?InvalidRequestException
    {
        $rejection = self::rejectionBehind($exception);

        return $exception instanceof InvalidOperationException || $rejection?->getStatusCode() === Problem::INVALID ? $rejection : null;
    }

    /** The rejection that this class was given, if it made the exception. */
    public static function rejectionBehind(mixed $exception): ?InvalidRequestException
    {
        $cause = $exception instanceof HttpException ? $exception->getPrevious() : null;
        $cause = $cause instanceof ValidationFailedException ? $cause->getValue() : $cause;

        return $cause instanceof InvalidRequestException ? $cause : null;
    }

    /** @param list<string> $keys */
    public static function propertyPath(array $keys, string $path = ''): string
    {
        foreach ($keys as $key) {
            $path .= \preg_match('/^\d*\z|[.[\]]/', $key) === 1 ? "[$key]" : ($path === '' ? $key : ".$key");
        }

        return $path;
    }

    /** @return list<ConstraintViolation> */
    public static function constraintViolations(InvalidRequestException $error, ?Wording $wording = null): array
    {
        $violations = [];
        foreach ($error->placedMessages($wording) as [$keys, $message]) {
            $violations[] = new ConstraintViolation($message, $message, [], null, self::propertyPath($keys), null);
        }

        return $violations;
    }

    private static function asCause(InvalidRequestException $error): ValidationFailedException|InvalidRequestException
    {
        return \class_exists(ValidationFailedException::class)
            ? new ValidationFailedException($error, new ConstraintViolationList(self::constraintViolations($error)))
            : $error;
    }
}
