<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Symfony;

use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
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
        $cause = \class_exists(ValidationFailedException::class) ? self::toValidationFailure($error) : $error;

        return HttpException::fromStatusCode($violationStatus, $error->getMessage(), $cause);
    }

    /** The violations that toHttpException() was given, if it made this exception. */
    public static function behind(mixed $exception): ?InvalidRequestException
    {
        $cause = $exception instanceof HttpException ? $exception->getPrevious() : null;
        $cause = $cause instanceof ValidationFailedException ? $cause->getValue() : $cause;

        return $cause instanceof InvalidRequestException && $cause->getStatusCode() === Problem::INVALID ? $cause : null;
    }

    /** @param list<string> $keys */
    public static function propertyPath(array $keys, string $path = ''): string
    {
        foreach ($keys as $key) {
            $path .= \preg_match('/^\d*\z|[.[\]]/', $key) === 1 ? "[$key]" : ($path === '' ? $key : ".$key");
        }

        return $path;
    }

    private static function toValidationFailure(InvalidRequestException $error): ValidationFailedException
    {
        $violations = new ConstraintViolationList();
        foreach ($error->placedMessages() as [$keys, $message]) {
            $violations->add(new ConstraintViolation($message, $message, [], null, self::propertyPath($keys), null));
        }

        return new ValidationFailedException($error, $violations);
    }
}
