<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

use Modelwright\Runtime\File;
use Modelwright\Runtime\Interfaces\BuilderInterface;
use Modelwright\Runtime\Model;
use Modelwright\Runtime\Validation\Diagnosis;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;
use Modelwright\Runtime\Validation\LocationIndex;
use Modelwright\Runtime\Validation\Misreadings;

/**
 * Turns what a caller passes (arrays, objects, models, enum cases, collections) into what json_decode() would give.
 *
 * @internal
 */
final class Input
{
    private const TOO_DEEP = 'Maximum stack depth exceeded';

    public bool $hasModels = false;

    private bool $hasAmbiguousValues = false;

    /** The last value that toData() took, with the content of each wrapper in its place. */
    public mixed $given = null;

    private bool $hasWrappers = false;

    /** @var list<string|int> The way to a value that is not JSON, filled in as the stack unwinds. */
    private array $path = [];

    /**
     * @param list<string> $transformed
     * @param list<string> $binaryKeys The members of the whole value that take bytes and files.
     */
    public function __construct(
        public readonly string $name,
        private readonly array $transformed,
        private readonly array $binaryKeys,
    ) {
    }

    public function toData(mixed $given): mixed
    {
        // Wrappers are rare, so a value is converted a second time if it has one. A stream may not allow that.
        $this->given = $this->binaryKeys === [] ? $given : $this->unwrap($given);
        try {
            $data = $this->convert($this->given, 1);
        } catch (\JsonException $error) {
            throw $this->faultOf($error)->toException();
        }
        if (!$this->hasWrappers) {
            return $data;
        }
        $this->hasWrappers = false;

        return $this->toData($this->unwrap($given));
    }

    /**
     * The value with the content of each JsonSerializable and Traversable in its place. Models, dates and files stay.
     *
     * @param (\Closure(Fault): \Throwable)|null $rejectionOf
     */
    public function unwrap(mixed $given, ?\Closure $rejectionOf = null): mixed
    {
        try {
            return $this->withoutWrappers($given, 1);
        } catch (\JsonException $error) {
            throw $rejectionOf === null ? $this->faultOf($error)->toException() : $rejectionOf($this->faultOf($error));
        }
    }

    public function isAmbiguous(): bool
    {
        return $this->hasAmbiguousValues;
    }

    /** Gives the ambiguous values among the misreadings their other meaning, and tells whether there were any. */
    public function reread(mixed &$data, Misreadings $misreadings): bool
    {
        // A DateTime stays a filter's result for as long as anything else can be tried.
        $reading = self::otherReading($data, $this->given, LocationIndex::ROOT, $misreadings, false)
            ?? self::otherReading($data, $this->given, LocationIndex::ROOT, $misreadings, true);
        $data = $reading ?? $data;

        return $reading !== null;
    }

    /** Null if nothing changes at or below the place. */
    private static function otherReading(mixed $data, mixed $given, int $place, Misreadings $misreadings, bool $writesResults): mixed
    {
        if ($data instanceof \DateTime) {
            return $writesResults && $misreadings->has($place) ? Dates::format($data) : null;
        }
        if ($given instanceof \DateTimeInterface || $given === []) {
            $other = $given === [] ? new \stdClass() : $given->format('Y-m-d');

            return $misreadings->has($place) && ($given === [] ? $data === [] : $data !== $other) ? $other : null;
        }
        $given = $given instanceof BuilderInterface ? $given->getRawModelDataInput() : $given;
        $members = (array) $data;
        $hasChanged = false;
        foreach (\is_array($given) || $given instanceof \stdClass ? (array) $given : [] as $key => $member) {
            $child = $misreadings->index->childOf($place, $key);
            $reading = $child === null ? null : self::otherReading($members[$key], $member, $child, $misreadings, $writesResults);
            if ($reading !== null) {
                [$members[$key], $hasChanged] = [$reading, true];
            }
        }

        return $hasChanged ? (\is_array($data) ? $members : (object) $members) : null;
    }

    private function faultOf(\JsonException $error): Fault
    {
        $at = new Location($this->name, null);
        foreach (\array_reverse($this->path) as $key) {
            $at = new Location(\mb_scrub((string) $key, 'UTF-8'), null, $at);
        }

        return Diagnosis::notJson($at, $error->getMessage());
    }

    /** An object that convert() has a meaning for is none, whatever it implements. */
    private function isWrapper(object $value): bool
    {
        $isKnown = $value instanceof \stdClass || $value instanceof Model || $value instanceof BuilderInterface
            || $value instanceof \DateTimeInterface || $value instanceof \BackedEnum
            || ($value instanceof \UnitEnum && \method_exists($value, 'value'));

        return !$isKnown && !$this->isTransformed($value) && Wrappers::isOne($value);
    }

    private function isTransformed(mixed $value): bool
    {
        foreach ($this->transformed as $class) {
            if ($value instanceof $class) {
                return true;
            }
        }

        return false;
    }

    private function withoutWrappers(mixed $value, int $depth): mixed
    {
        for ($layers = 0; \is_object($value) && $this->isWrapper($value); $layers++) {
            $value = $layers < Json::MAX_DEPTH ? Wrappers::contentOf($value) : throw new \JsonException(self::TOO_DEEP);
        }
        $value = $value instanceof BuilderInterface ? (object) $value->getRawModelDataInput() : $value;
        if (!\is_array($value) && !$value instanceof \stdClass) {
            return $value;
        }
        if ($depth > Json::MAX_DEPTH) {
            throw new \JsonException(self::TOO_DEEP);
        }
        $members = [];
        foreach ((array) $value as $key => $member) {
            try {
                $members[$key] = \is_scalar($member) ? $member : $this->withoutWrappers($member, $depth + 1);
            } catch (\JsonException $error) {
                $this->path[] = $key;

                throw $error;
            }
        }

        return \is_array($value) ? $members : (object) $members;
    }

    private function convert(mixed $value, int $depth): mixed
    {
        if (\is_string($value)) {
            return \mb_check_encoding($value, 'UTF-8') ? $value : throw new \JsonException('Malformed UTF-8');
        }
        if (\is_array($value) || $value instanceof \stdClass) {
            return $this->convertCompound($value, $depth);
        }
        if (\is_int($value) || \is_bool($value) || $value === null || (\is_float($value) && \is_finite($value))) {
            return $value;
        }
        $this->hasAmbiguousValues = $this->hasAmbiguousValues || $value instanceof \DateTimeInterface;
        if ($this->isTransformed($value)) {
            return $value;
        }
        $this->hasModels = $this->hasModels || $value instanceof Model;

        return match (true) {
            $value instanceof Model => Model::dataOf($value),
            $value instanceof BuilderInterface => $this->convert((object) $value->getRawModelDataInput(), $depth),
            $value instanceof \BackedEnum => $value->value,
            $value instanceof \UnitEnum && \method_exists($value, 'value') => $this->convert($this->withoutWrappers($value->value(), $depth), $depth),
            $value instanceof \DateTimeInterface => Dates::format($value),
            \is_object($value) && Wrappers::isOne($value) => $this->hasWrappers = true,
            default => throw new \JsonException('JSON has no value for this ' . \get_debug_type($value)),
        };
    }

    /** Null if the value is no bytes, stream or file. */
    private static function bytesOf(mixed $value): ?string
    {
        try {
            return \is_string($value) ? $value : File::from($value)?->getContents();
        } catch (\RuntimeException) {
            throw new \JsonException('The file cannot be read');
        }
    }

    private function convertBinary(mixed $value): mixed
    {
        return \is_array($value) && \array_is_list($value)
            ? \array_map(fn (mixed $item): mixed => self::bytesOf($item) ?? $this->convert($item, 3), $value)
            : self::bytesOf($value) ?? $this->convert($value, 2);
    }

    /** @param array<array-key, mixed>|\stdClass $value */
    private function convertCompound(array|\stdClass $value, int $depth): mixed
    {
        if ($depth > Json::MAX_DEPTH) {
            throw new \JsonException(self::TOO_DEEP);
        }
        $isList = \is_array($value) && \array_is_list($value);
        $members = [];
        foreach ((array) $value as $key => $member) {
            try {
                $members[$key] = match (true) {
                    \is_int($member), \is_bool($member) => $member,
                    $depth === 1 && \in_array((string) $key, $this->binaryKeys, true) => $this->convertBinary($member),
                    default => $this->convert($member, $depth + 1),
                };
            } catch (\JsonException $error) {
                $this->path[] = $key;

                throw $error;
            }
        }
        if ($isList) {
            $this->hasAmbiguousValues = $this->hasAmbiguousValues || $members === [];

            return $members;
        }
        $keys = \implode("\n", \array_keys($members));
        if (\str_contains($keys, "\0")) {
            Json::$hasMetOddKeys = true;
        }

        return \mb_check_encoding($keys, 'UTF-8') ? (object) $members : throw new \JsonException('Malformed UTF-8');
    }
}
