<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Data;

/**
 * Reads the objects that stand for other data: a JsonSerializable or a Traversable.
 *
 * @internal
 */
final class Wrappers
{
    /** Their jsonSerialize() only passes the call on, which would turn the models, dates and files in them into output. */
    private const COLLECTIONS = '/^Illuminate.Support.(Lazy)?Collection$/';

    /** @var \WeakMap<object, array<array-key, mixed>>|null A generator runs once, and may be given again, as after isValid(). */
    private static ?\WeakMap $yielded = null;

    /** A file iterates over its lines, and an XML element without its text. */
    public static function isOne(object $value): bool
    {
        return ($value instanceof \JsonSerializable || $value instanceof \Traversable)
            && !$value instanceof \SimpleXMLElement
            && !FileSource::takes($value);
    }

    /** @throws \JsonException */
    public static function contentOf(object $wrapper): mixed
    {
        if ($wrapper instanceof \Generator) {
            self::$yielded ??= new \WeakMap();

            return self::$yielded[$wrapper] ??= self::membersOf($wrapper);
        }
        if ($wrapper instanceof \Traversable && !self::hasOwnJson($wrapper)) {
            return self::membersOf($wrapper);
        }
        /** @var \JsonSerializable $wrapper */
        $content = $wrapper->jsonSerialize();

        // This is how json_encode() reads an object that gives itself.
        return $content === $wrapper ? (object) \get_object_vars($wrapper) : $content;
    }

    private static function hasOwnJson(object $wrapper): bool
    {
        return $wrapper instanceof \JsonSerializable
            && \preg_match(self::COLLECTIONS, (new \ReflectionMethod($wrapper, 'jsonSerialize'))->class) !== 1;
    }

    /**
     * The keys count as those of an array do. Numbers that repeat, as after `yield from`, give a list.
     *
     * @param \Traversable<mixed, mixed> $wrapper
     * @return array<array-key, mixed>
     */
    private static function membersOf(\Traversable $wrapper): array
    {
        $members = [];
        $items = [];
        $hasNames = false;
        foreach ($wrapper as $key => $member) {
            if (!\is_int($key) && !\is_string($key)) {
                throw new \JsonException('JSON has no key for this ' . \get_debug_type($key));
            }
            $hasNames = $hasNames || \is_string($key);
            $members[$key] = $member;
            $items[] = $member;
        }
        if (\count($members) === \count($items)) {
            return $members;
        }

        return $hasNames ? throw new \JsonException('A key is repeated in this ' . \get_debug_type($wrapper)) : $items;
    }
}
