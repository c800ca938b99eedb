<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Laravel;

use Illuminate\Validation\ValidationException;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\Problem;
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
        if ($error->getStatusCode() !== Problem::INVALID) {
            return HttpException::fromStatusCode($error->getStatusCode(), $error->getMessage(), $error);
        }
        $messages = [];
        foreach ($error->placedMessages() as [$keys, $message]) {
            $messages[\implode('.', $keys)][] = $message;
        }

        return ValidationException::withMessages($messages);
    }
}
