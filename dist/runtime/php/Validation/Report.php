<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

use Modelwright\Runtime\Data\Json;
use Modelwright\Runtime\Exception\Arrays;
use Modelwright\Runtime\Exception\ComposedValue\DiscriminatorException;
use Modelwright\Runtime\Exception\Dependency\InvalidPropertyDependencyException;
use Modelwright\Runtime\Exception\Generic;
use Modelwright\Runtime\Exception\Number as Numbers;
use Modelwright\Runtime\Exception\Object as Objects;
use Modelwright\Runtime\Exception\String as Strings;
use Modelwright\Runtime\Exception\ValidationException;
use Modelwright\Runtime\Filter\Failure;
use Modelwright\Runtime\Pattern\UndecidedMatch;
use Modelwright\Runtime\Validation\Faults\CompositionFault;
use Modelwright\Runtime\Validation\Faults\ConditionalFault;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Faults\WrappingFault;

/**
 * Records why a value is invalid, with one method for each rule. Each tells whether validation should go on.
 *
 * A check is a generated function, the name of a type, or null for a schema that accepts everything.
 *
 * @internal
 * @phpstan-type Check (\Closure(mixed, ?Report): bool)|string|null
 */
class Report extends Position
{
    /** @var list<Fault>|null */
    private ?array $unexplained = null;

    public static function unexplained(Location $at, string $schemaPointer): Fault
    {
        $headline = "Invalid value for {$at->label()}; the report stops before the cause";

        return new Fault(Generic\UnexplainedException::class, $at, 'truncated', $schemaPointer, $headline);
    }

    public function type(string ...$expected): bool
    {
        $this->locate();

        return $this->recorder->add($this->at, $this->typeFault($expected, (string) $this->schemaPointer));
    }

    public function denied(): bool
    {
        $keyword = $this->locate()->at === $this->recorder->base ? 'not' : $this->at->role;
        $headline = "Value for {$this->at->label()} is not allowed";

        return $this->add(new Fault(Generic\DeniedPropertyException::class, $this->at, $keyword, (string) $this->schemaPointer, $headline));
    }

    public function const(mixed $expected): bool
    {
        $this->suspectMisreading();

        return $this->fail(Generic\InvalidConstException::class, 'const', 'Invalid value for % declined by const constraint', ['expectedValue' => $expected]);
    }

    /** @param list<mixed> $allowed */
    public function enum(array $allowed): bool
    {
        $this->suspectMisreading();

        return $this->fail(Generic\EnumException::class, 'enum', 'Invalid value for % declined by enum constraint', ['allowedValues' => $allowed]);
    }

    public function minimum(int|float $limit): bool
    {
        $message = 'Value for % must not be smaller than ' . Json::quote($limit);

        return $this->fail(Numbers\MinimumException::class, 'minimum', $message, ['minimum' => $limit]);
    }

    public function maximum(int|float $limit): bool
    {
        $message = 'Value for % must not be larger than ' . Json::quote($limit);

        return $this->fail(Numbers\MaximumException::class, 'maximum', $message, ['maximum' => $limit]);
    }

    public function exclusiveMinimum(int|float $limit): bool
    {
        $message = 'Value for % must be larger than ' . Json::quote($limit);

        return $this->fail(Numbers\ExclusiveMinimumException::class, 'exclusiveMinimum', $message, ['exclusiveMinimum' => $limit]);
    }

    public function exclusiveMaximum(int|float $limit): bool
    {
        $message = 'Value for % must be smaller than ' . Json::quote($limit);

        return $this->fail(Numbers\ExclusiveMaximumException::class, 'exclusiveMaximum', $message, ['exclusiveMaximum' => $limit]);
    }

    public function multipleOf(int|float $divisor): bool
    {
        $message = 'Value for % must be a multiple of ' . Json::quote($divisor);

        return $this->fail(Numbers\MultipleOfException::class, 'multipleOf', $message, ['multipleOf' => $divisor]);
    }

    public function minLength(int $limit): bool
    {
        $message = "Value for % must not be shorter than $limit";

        return $this->fail(Strings\MinLengthException::class, 'minLength', $message, ['minimumLength' => $limit]);
    }

    public function maxLength(int $limit): bool
    {
        $message = "Value for % must not be longer than $limit";

        return $this->fail(Strings\MaxLengthException::class, 'maxLength', $message, ['maximumLength' => $limit]);
    }

    public function minItems(int $limit): bool
    {
        $message = "Array % must not contain less than $limit items";

        return $this->fail(Arrays\MinItemsException::class, 'minItems', $message, ['minItems' => $limit]);
    }

    public function maxItems(int $limit): bool
    {
        $message = "Array % must not contain more than $limit items";

        return $this->fail(Arrays\MaxItemsException::class, 'maxItems', $message, ['maxItems' => $limit]);
    }

    public function minProperties(int $limit): bool
    {
        $message = "Provided object for % must not contain less than $limit properties";

        return $this->fail(Objects\MinPropertiesException::class, 'minProperties', $message, ['minProperties' => $limit]);
    }

    public function maxProperties(int $limit): bool
    {
        $message = "Provided object for % must not contain more than $limit properties";

        return $this->fail(Objects\MaxPropertiesException::class, 'maxProperties', $message, ['maxProperties' => $limit]);
    }

    public function uniqueItems(): bool
    {
        return $this->fail(Arrays\UniqueItemsException::class, 'uniqueItems', 'Items of array % are not unique');
    }

    public function pattern(string $pattern): bool
    {
        $undecided = UndecidedMatch::of($this->locate()->value)?->faultAt($this->at, "$this->schemaPointer/pattern", $pattern);
        $message = "Value for % doesn't match pattern " . Location::printable($pattern);

        return $undecided === null
            ? $this->fail(Strings\PatternException::class, 'pattern', $message, ['expectedPattern' => $pattern])
            : $this->add($undecided);
    }

    public function format(string $format): bool
    {
        if ($format === 'date') {
            $this->suspectMisreading();
        }
        $undecided = UndecidedMatch::of($this->locate()->value)?->faultAt($this->at, "$this->schemaPointer/format", $format);
        $message = "Value for % must match the format $format";

        return $undecided === null
            ? $this->fail(Strings\FormatException::class, 'format', $message, ['expectedFormat' => $format])
            : $this->add($undecided);
    }

    /** @param Check $check */
    public function contains(\Closure|string|null $check, int $min = 1, ?int $max = null): bool
    {
        $matches = 0;
        foreach ((array) $this->locate()->value as $index => $item) {
            if (self::passes($check, $item)) {
                $matches++;
            } elseif ($this->recorder->inspection->misreadings !== null) {
                static::start($this->recorder, $this->child($index), $item, "$this->schemaPointer/contains")->explain($check);
            }
        }
        $matching = 'items that match contains constraint';
        if ($max !== null && $matches > $max) {
            $message = "Array % must not contain more than $max $matching";

            return $this->fail(Arrays\MaxContainsException::class, 'maxContains', $message, ['maxContains' => $max]);
        }
        $message = "Array % must not contain less than $min $matching";

        return $min === 1
            ? $this->fail(Arrays\ContainsException::class, 'contains', 'No item in array % matches contains constraint')
            : $this->fail(Arrays\MinContainsException::class, 'minContains', $message, ['minContains' => $min]);
    }

    public function required(string $key): bool
    {
        $message = 'Missing required value for %';

        return $this->fail(Objects\RequiredValueException::class, 'required', $message, [], $this->child($key));
    }

    /** @param list<string> $needed */
    public function dependentRequired(string $keyword, string $key, array $needed): bool
    {
        $members = (array) $this->locate()->value;
        $missing = \array_values(\array_filter($needed, static fn (string $other): bool => !\array_key_exists($other, $members)));
        $message = "Missing required attributes which are dependants of %:\n  - "
            . \implode("\n  - ", \array_map(Location::printable(...), $missing));
        $details = ['missingAttributes' => $missing];

        return $this->fail(InvalidPropertyDependencyException::class, $keyword, $message, $details, $this->child($key));
    }

    /** @param Check $check */
    public function dependentSchema(string $keyword, string $key, \Closure|string|null $check): bool
    {
        $faults = $this->explain($check, "/$keyword" . Location::step($key));

        return $this->add(WrappingFault::dependency($this->child($key), $keyword, $faults, $this->recorder->inspection->collects));
    }

    /** @param Check ...$branches */
    public function allOf(\Closure|string|null ...$branches): bool
    {
        return $this->composition('allOf', $branches);
    }

    /** @param Check ...$branches */
    public function anyOf(\Closure|string|null ...$branches): bool
    {
        return $this->composition('anyOf', $branches);
    }

    /** @param Check ...$branches */
    public function oneOf(\Closure|string|null ...$branches): bool
    {
        return $this->composition('oneOf', $branches);
    }

    public function not(): bool
    {
        return $this->composition('not', [null]);
    }

    public function custom(string $keyword, string $message): bool
    {
        return $this->fail(Generic\CustomKeywordException::class, $keyword, "Value for % $message");
    }

    public function filter(Failure $failure): bool
    {
        return $this->add($failure->faultAt($this->locate()->at, (string) $this->schemaPointer));
    }

    /**
     * @param Check $if
     * @param Check $then
     * @param Check $else
     */
    public function conditional(
        \Closure|string|null $if,
        \Closure|string|null $then,
        \Closure|string|null $else = null,
    ): bool {
        $inspection = $this->locate()->recorder->inspection;
        $holds = self::passes($if, $this->value);
        $branch = $holds ? $this->explain($then, '/then') : $this->explain($else, '/else');
        // To fail a condition is no reason to read a value in another way.
        $unmet = $holds || $inspection->misreadings !== null ? [] : $this->explain($if, '/if');

        return $this->add(new ConditionalFault($this->at, $unmet, $branch, $inspection->collects));
    }

    /**
     * @param array<array-key, Check> $cases
     * @param Check $fallback
     */
    public function discriminator(string $key, array $cases, \Closure|string|null $fallback = null): bool
    {
        $tag = $this->child($key);
        $text = \is_string($tag->value) ? $tag->value : (\is_scalar($tag->value) ? Json::quote($tag->value) : null);
        $check = $text === null ? $fallback : $cases[$text] ?? $fallback;
        if (!self::passes($check, $this->value)) {
            return $this->include($check);
        }
        $message = 'Invalid value for % declined by discriminator constraint';
        $details = ['allowedValues' => \array_map(\strval(...), \array_keys($cases))];

        return $this->fail(DiscriminatorException::class, 'discriminator', $message, $details, $tag);
    }

    /**
     * Records the faults of another schema for the same value.
     *
     * @param Check $check
     */
    public function include(\Closure|string|null $check): bool
    {
        foreach ($this->explain($check) as $fault) {
            if (!$this->add($fault)) {
                return false;
            }
        }

        return true;
    }

    /** @param Check $check */
    protected static function passes(\Closure|string|null $check, mixed $value): bool
    {
        return $check === null || ($check instanceof \Closure ? $check($value, null) : Json::isOfType($value, $check));
    }

    /**
     * @param class-string<ValidationException> $exceptionClass
     * @param string $message Its first `%` stands for the value's name.
     * @param array<string, mixed> $details
     */
    private function fail(string $exceptionClass, string $keyword, string $message, array $details = [], ?Location $at = null): bool
    {
        $this->locate();
        $at ??= $this->at;
        $headline = \substr_replace($message, $at->label(), (int) \strpos($message, '%'), 1);

        return $this->recorder->add($this->at, new Fault($exceptionClass, $at, $keyword, "$this->schemaPointer/$keyword", $headline, $details));
    }

    private function add(Fault $fault): bool
    {
        return $this->locate()->recorder->add($this->at, $fault);
    }

    /** @param array<string> $types */
    private function typeFault(array $types, string $schemaPointer): Fault
    {
        $misreadings = $this->recorder->inspection->misreadings;
        if ($misreadings !== null && (\in_array('object', $types, true) || $this->value instanceof \DateTime)) {
            $this->suspectMisreading();
        }
        $expected = \count($types) === 1 ? $types[0] : $types;
        $wanted = \is_string($expected) ? $expected : '[' . \implode(', ', $types) . ']';
        $found = Json::typeOf($this->value);
        $headline = "Invalid type for {$this->at->label()}. Requires $wanted, got $found";

        return new Fault(Generic\InvalidTypeException::class, $this->at, 'type', "$schemaPointer/type", $headline, ['expectedType' => $expected]);
    }

    /**
     * @param 'allOf'|'anyOf'|'oneOf'|'not' $keyword
     * @param array<array-key, Check> $checks
     */
    private function composition(string $keyword, array $checks): bool
    {
        $branches = [];
        foreach ($checks as $index => $check) {
            $branches[] = $this->explain($check, "/$keyword/$index");
        }

        return $this->add(new CompositionFault($this->locate()->at, $keyword, (string) $this->schemaPointer, $branches));
    }

    /**
     * @param Check $check
     * @param string $route The way from this schema to that of the check.
     * @return list<Fault>
     */
    protected function explain(\Closure|string|null $check, string $route = ''): array
    {
        $schemaPointer = $this->locate()->schemaPointer . $route;
        if (!$check instanceof \Closure) {
            return self::passes($check, $this->value) ? [] : [$this->typeFault([(string) $check], $schemaPointer)];
        }

        return $this->recorder->inspection->explain($check, $this->at, $this->value, $schemaPointer, $this->recorder)
            ?? ($this->unexplained ??= [self::unexplained($this->at, (string) $this->schemaPointer)]);
    }

    private function suspectMisreading(): void
    {
        $this->locate()->recorder->inspection->misreadings?->suspect($this->at);
    }
}
