<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

use Modelwright\Runtime\Exception\Arrays;
use Modelwright\Runtime\Exception\Generic\DeniedPropertyException;
use Modelwright\Runtime\Exception\Object as Objects;
use Modelwright\Runtime\Validation\Location;

/**
 * The faults of the members or items that one keyword leads to.
 *
 * @internal
 */
final class GroupFault extends Fault
{
    /** For each keyword: the exception, the headline, and the heading of each member or item. */
    private const FORMS = [
        'items' => [Arrays\InvalidItemException::class, 'Invalid items in array %s:', 'invalid item #%s'],
        'prefixItems' => [Arrays\InvalidTupleException::class, 'Invalid tuple item in array %s:', 'invalid tuple #%s'],
        'additionalItems' => [
            Arrays\InvalidAdditionalTupleItemsException::class,
            'Tuple array %s contains invalid additional items.',
            'invalid additional item #%s',
        ],
        'unevaluatedItems' => [
            Arrays\UnevaluatedItemsException::class,
            'Array %s contains invalid unevaluated items.',
            'invalid unevaluated item #%s',
        ],
        'additionalProperties' => [
            Objects\InvalidAdditionalPropertiesException::class,
            'Provided JSON for %s contains invalid additional properties.',
            "invalid additional property '%s'",
        ],
        'unevaluatedProperties' => [
            Objects\UnevaluatedPropertiesException::class,
            'Provided JSON for %s contains invalid unevaluated properties.',
            "invalid unevaluated property '%s'",
        ],
        'patternProperties' => [
            Objects\InvalidPatternPropertiesException::class,
            'Provided JSON for %s contains invalid pattern properties.',
            "invalid property '%s'",
        ],
        'propertyNames' => [
            Objects\InvalidPropertyNamesException::class,
            'Provided JSON for %s contains properties with invalid names.',
            'invalid property',
        ],
    ];

    private ?string $heading = null;

    /** @param array<array-key, list<Fault>> $byKey */
    public function __construct(Location $at, string $keyword, string $pattern, private readonly array $byKey)
    {
        if ($keyword === 'additionalItems' && $this->areAllDenied($keyword)) {
            $class = Arrays\AdditionalTupleItemsException::class;
            $headline = "Tuple array {$at->label()} contains not allowed additional items. "
                . 'Expected ' . \array_key_first($byKey) . ' items, got ' . \count((array) $at->value);
        } elseif ($keyword === 'additionalProperties' && $this->areAllDenied($keyword)) {
            $class = Objects\AdditionalPropertiesException::class;
            $keys = \implode(', ', \array_map(self::keyLabel(...), \array_keys($byKey)));
            $headline = "Provided JSON for {$at->label()} contains not allowed additional properties [$keys]";
        } else {
            [$class, $template, $this->heading] = self::FORMS[$keyword] ?? self::FORMS['items'];
            $headline = \sprintf($template, $at->label());
        }
        $details = ['nestedExceptions' => $byKey] + ($keyword === 'patternProperties' ? ['pattern' => $pattern] : []);
        parent::__construct($class, $at, $keyword, '', $headline, $details);
    }

    public function isViolation(): bool
    {
        return false;
    }

    public function causes(): array
    {
        return \array_merge(...\array_values($this->byKey));
    }

    public function sections(): iterable
    {
        foreach ($this->heading === null ? [] : $this->byKey as $key => $faults) {
            yield \sprintf((string) $this->heading, self::keyLabel($key)) => $faults;
        }
    }

    private static function keyLabel(string|int $key): string
    {
        return Location::printable(Location::shortened($key));
    }

    private function areAllDenied(string $keyword): bool
    {
        foreach ($this->causes() as $fault) {
            if ($fault->exceptionClass !== DeniedPropertyException::class || $fault->keyword !== $keyword) {
                return false;
            }
        }

        return true;
    }
}
