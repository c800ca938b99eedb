<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Filter;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Data\Number;
use Modelwright\Runtime\Validation\Location;

/**
 * Runs the filters of a value. Checking and reading both need the result, so the first leaves it for the second.
 *
 * @internal
 * @phpstan-type Filter array{name: string, call: string, accepts: list<string>, options?: string, returns?: string, mayBeNull?: true}
 */
final class Filters
{
    /** Results that nothing read, as those of a branch that failed, are dropped once their keys and entries weigh this much. */
    private const MAX_KEPT_BYTES = 24 << 20;

    private const ENTRY_BYTES = 400;

    /** @var array<string, list<mixed>> */
    private static array $kept = [];

    private static int $keptBytes = 0;

    /**
     * The filters before the transforming one.
     *
     * @param list<Filter> $filters
     */
    public static function prepare(array $filters, mixed $value): mixed
    {
        return self::run(\array_slice($filters, 0, self::transformerIn($filters)), $filters, $value, false);
    }

    /**
     * The transforming filter and those after it.
     *
     * @param list<Filter> $filters
     */
    public static function transform(array $filters, mixed $value): mixed
    {
        return self::run(\array_slice($filters, self::transformerIn($filters)), $filters, $value, false);
    }

    /** @param list<Filter> $filters */
    public static function read(array $filters, mixed $value): mixed
    {
        $result = self::run($filters, $filters, $value, true);
        if ($result instanceof Failure) {
            throw $result->faultAt(new Location('default', $value), '')->toException();
        }

        return $result;
    }

    /** Drops the results that nothing will read, so that none reaches the next request of a long-lived worker. */
    public static function forget(): void
    {
        [self::$kept, self::$keptBytes] = [[], 0];
    }

    /**
     * Whether a filter that accepts these types is applied to the value.
     *
     * @param list<string> $types
     */
    public static function isAccepted(mixed $value, array $types): bool
    {
        foreach ($types as $type) {
            if (Json::isOfType($value, $type) || $value instanceof $type) {
                return true;
            }
        }

        return false;
    }

    /** @return array<array-key, mixed> */
    public static function options(string $json): array
    {
        return (array) Json::plain(Json::parse($json));
    }

    /** @param list<Filter> $filters */
    private static function transformerIn(array $filters): int
    {
        foreach ($filters as $index => $filter) {
            if (isset($filter['returns'])) {
                return $index;
            }
        }

        return \count($filters);
    }

    /**
     * @param list<Filter> $part
     * @param list<Filter> $all
     */
    private static function run(array $part, array $all, mixed $value, bool $isReading): mixed
    {
        $position = self::transformerIn($all);
        $result = $all[$position]['returns'] ?? null;
        // A value that is already transformed skips the transforming filter and those before it.
        if ($result !== null && !\is_array($value) && self::is($value, $result) && !self::isAccepted($value, $all[$position]['accepts'])) {
            $part = isset($part[self::transformerIn($part)]) ? \array_slice($part, self::transformerIn($part) + 1) : [];
        }
        foreach ($part as $filter) {
            if (!$value instanceof Failure && self::isAccepted($value, $filter['accepts'])) {
                $value = self::remembered($filter, $value, $isReading);
            }
        }

        return $value;
    }

    /** @param Filter $filter */
    private static function remembered(array $filter, mixed $value, bool $isReading): mixed
    {
        $isForeign = \is_object($value) && !$value instanceof \stdClass;
        $key = $filter['call'] . ($filter['options'] ?? '') . ($isForeign ? \spl_object_id($value) : \json_encode($value));
        $bytes = self::ENTRY_BYTES + 2 * \strlen($key);
        if ($isReading && (self::$kept[$key] ?? []) !== []) {
            $result = \array_pop(self::$kept[$key]);
            if (self::$kept[$key] === []) {
                unset(self::$kept[$key]);
            }
            self::$keptBytes -= $bytes;

            return $result;
        }
        $result = self::call($filter, $value);
        if (!$isReading && !$result instanceof Failure) {
            self::$keptBytes += $bytes;
            if (self::$keptBytes > self::MAX_KEPT_BYTES) {
                [self::$kept, self::$keptBytes] = [[], $bytes];
            }
            self::$kept[$key][] = $result;
        }

        return $result;
    }

    /** @param Filter $filter */
    private static function call(array $filter, mixed $value): mixed
    {
        try {
            $call = \is_callable($filter['call']) ? $filter['call'] : throw new \Error("{$filter['call']} is not callable");
            $isInteger = !\in_array('float', $filter['accepts'], true) && Number::isWhole($value);
            $result = $call($isInteger ? Number::asListed($value) : $value, self::options($filter['options'] ?? '{}'));
            $type = $filter['returns'] ?? 'mixed';
            if ($type !== 'mixed' && !($result === null && isset($filter['mayBeNull'])) && !self::is($result, $type)) {
                throw new \TypeError("{$filter['call']} must return $type");
            }

            return $result;
        } catch (\Throwable $cause) {
            return new Failure($filter['name'], $cause);
        }
    }

    private static function is(mixed $value, string $union): bool
    {
        return self::isAccepted($value, \explode('|', $union));
    }
}
