<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Client;

/**
 * Holds a value outside itself, where no dump, export or stack trace finds it.
 *
 * @internal
 * @template-covariant T
 */
final class Secret
{
    /** @var \WeakMap<object, array{mixed}> */
    private static \WeakMap $values;

    /** @param T $value */
    public function __construct(#[\SensitiveParameter] mixed $value)
    {
        self::$values ??= new \WeakMap();
        self::$values[$this] = [$value];
    }

    /** @return T */
    public function reveal(): mixed
    {
        /** @var T */
        return (self::$values[$this] ?? throw new \LogicException('The credentials of a client do not survive a deep copy.'))[0];
    }

    /** @return array<string, mixed> */
    public function __serialize(): array
    {
        throw new \LogicException('A client and its ResponseException cannot be serialised, as they may hold credentials.');
    }
}
