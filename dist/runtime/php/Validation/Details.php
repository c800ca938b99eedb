<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Exception\Violation;
use Modelwright\Runtime\Exception\Wording;

/**
 * What the schema asked for, for each violation. It is kept outside the violation, where `==` does not see it.
 *
 * @internal
 * @phpstan-import-type Values from Wording
 */
final class Details
{
    /** What a wording calls each detail of a fault. The others are left out, as they may hold the rejected value. */
    private const NAMES = [
        'minimum' => 'limit',
        'maximum' => 'limit',
        'exclusiveMinimum' => 'limit',
        'exclusiveMaximum' => 'limit',
        'minimumLength' => 'limit',
        'maximumLength' => 'limit',
        'minItems' => 'limit',
        'maxItems' => 'limit',
        'minContains' => 'limit',
        'maxContains' => 'limit',
        'minProperties' => 'limit',
        'maxProperties' => 'limit',
        'multipleOf' => 'divisor',
        'allowedValues' => 'allowed',
        'expectedValue' => 'allowed',
        'expectedType' => 'types',
        'expectedPattern' => 'pattern',
        'expectedFormat' => 'format',
        'missingAttributes' => 'missing',
    ];

    private const JSON_TYPES = ['int' => 'integer', 'float' => 'number', 'bool' => 'boolean'];

    /** @var \WeakMap<Violation, array<string, mixed>>|null */
    private static ?\WeakMap $noted = null;

    /** @param array<string, mixed> $details As a fault has them. A rule about a value has one at most. */
    public static function note(Violation $violation, array $details): Violation
    {
        if (isset(self::NAMES[\array_key_first($details) ?? ''])) {
            self::$noted ??= new \WeakMap();
            self::$noted[$violation] = $details;
        }

        return $violation;
    }

    /** The violation of a part, as one of the whole that has the part at this pointer. */
    public static function movedBelow(string $pointer, Violation $violation): Violation
    {
        $moved = new Violation($pointer . $violation->pointer, $violation->keyword, $violation->schemaPointer, $violation->message);

        return self::note($moved, self::$noted[$violation] ?? []);
    }

    /** @return Values */
    public static function of(Violation $violation): array
    {
        $details = ['name' => self::nameAt($violation->pointer)];
        foreach (\array_intersect_key(self::$noted[$violation] ?? [], self::NAMES) as $name => $value) {
            $details[self::NAMES[$name]] = match ($name) {
                'expectedValue' => [$value],
                'expectedType' => \array_map(self::jsonType(...), (array) $value),
                default => $value,
            };
        }

        /** @var Values */
        return $details;
    }

    private static function jsonType(mixed $type): mixed
    {
        return \is_string($type) ? self::JSON_TYPES[$type] ?? $type : $type;
    }

    /** The last key that is no number, so an item has the name of its list. */
    private static function nameAt(string $pointer): string
    {
        foreach (\array_reverse(\explode('/', $pointer)) as $step) {
            if (\trim($step, '0..9') !== '') {
                return Location::printable(Location::shortened(\strtr($step, ['~1' => '/', '~0' => '~'])));
            }
        }

        return 'data';
    }
}
