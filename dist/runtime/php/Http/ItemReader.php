<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\Violation;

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
                    $violations[] = new Violation(Pointer::step($key) . $each->pointer, $each->keyword, $each->schemaPointer, $each->message);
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
        return InvalidRequestException::ofWhole(Problem::INVALID, 'type', 'The value must be a list');
    }
}
