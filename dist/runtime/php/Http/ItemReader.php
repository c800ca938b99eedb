<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Validation\Details;

/**
 * Reads a list for which there is only the schema of an item.
 *
 * @internal
 */
final class ItemReader
{
    private const MAX_VIOLATIONS = 1000;

    /**
     * @template T
     * @param array<array-key, T> $items
     * @param \Closure(T): mixed $read
     * @return array<array-key, mixed>
     * @throws InvalidRequestException With the violations of all items.
     */
    public static function read(array $items, \Closure $read): array
    {
        $values = [];
        $violations = [];
        $isTruncated = false;
        foreach ($items as $key => $item) {
            try {
                $values[$key] = $read($item);
            } catch (InvalidRequestException $error) {
                foreach ($error->getViolations() as $each) {
                    $violations[] = Details::movedBelow(Pointer::step($key), $each);
                }
                $isTruncated = $error->isTruncated() || \count($violations) > self::MAX_VIOLATIONS;
                if ($isTruncated) {
                    break;
                }
            }
        }

        return $violations === []
            ? $values
            : throw new InvalidRequestException(Problem::INVALID, \array_slice($violations, 0, self::MAX_VIOLATIONS), $isTruncated);
    }

    public static function notAList(): InvalidRequestException
    {
        return InvalidRequestException::ofType('array', 'The value must be a list');
    }
}
