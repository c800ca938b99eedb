<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Form\ReadBack;
use Modelwright\Runtime\Form\Writer;
use Modelwright\Runtime\Http\InvalidRequestException;
use Modelwright\Runtime\Http\ModelClass;
use Modelwright\Runtime\Http\Problem;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Operation;

/**
 * Null, an empty list and an empty object have no text in a form, unless they stand in JSON.
 *
 * @internal
 * @phpstan-import-type Media from Operation
 */
final class Blanks
{
    private const REASON = 'A form cannot carry null or an empty list or object, and without them';

    /**
     * Throws if what arrives of a form is invalid, as it is without a required list that was empty.
     *
     * @param array<array-key, mixed> $members
     * @param Media $media
     * @throws InvalidRequestException
     */
    public static function requireValidWithout(array $members, array $media): void
    {
        $isJson = static fn (mixed $value, string|int $key): bool => match (true) {
            $value === null => isset($media['styles'][$key]['writesNull']),
            isset($media['styles'][$key]) => ($media['styles'][$key]['as'] ?? null) === 'json',
            default => Writer::holdsObjects($value),
        };
        $json = \array_filter($members, $isJson, \ARRAY_FILTER_USE_BOTH);
        $fields = \array_diff_key($members, $json);
        if (!isset($media['model']) || \array_filter($fields, self::areIn(...)) === []) {
            return;
        }
        self::requireValid($media['model'], 'fromValue', (object) ($json + (array) self::removed((object) $fields)));
    }

    /**
     * The same for the parameters of a location, which are read back as a server would.
     *
     * @param array<array-key, string> $texts As they were written.
     * @throws InvalidRequestException
     */
    public static function requireValidParameters(Model $model, string $location, array $texts): void
    {
        if (\array_filter((array) Model::dataOf($model), self::areIn(...)) !== []) {
            self::requireValid($model::class, 'fromForm', match ($location) {
                'query' => \implode('&', $texts),
                'cookie' => \implode('; ', $texts),
                'path' => \array_map(\rawurldecode(...), $texts),
                default => $texts,
            });
        }
    }

    /** @param 'fromForm'|'fromValue' $method */
    private static function requireValid(string $class, string $method, mixed $arrived): void
    {
        try {
            (new ModelClass($class))->call($method, $arrived);
        } catch (\Throwable $error) {
            $rejection = InvalidRequestException::ofRejection($error) ?? throw $error;
            throw new InvalidRequestException(Problem::INVALID, \array_map(
                static fn (Violation $each): Violation => new Violation($each->pointer, 'form', $each->schemaPointer, self::REASON . ": $each->message"),
                $rejection->getViolations(),
            ), $rejection->isTruncated());
        }
    }

    private static function areIn(mixed $value): bool
    {
        return !\is_scalar($value) && ((array) $value === [] || \array_filter((array) $value, self::areIn(...)) !== []);
    }

    private static function removed(mixed $value): mixed
    {
        if (\is_scalar($value)) {
            return $value;
        }
        $parts = \array_map(self::removed(...), \array_filter((array) $value, ReadBack::hasText(...)));

        return \is_array($value) ? \array_values($parts) : (object) $parts;
    }
}
