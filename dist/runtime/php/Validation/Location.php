<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation;

/**
 * A value in the data. It knows only its own step, so making one costs the same at any depth. Here and
 * in the other parts of a report, properties have no native types: PHP is slow to set a typed or read-only one.
 *
 * @internal
 */
final class Location
{
    private const MAX_NAME_LENGTH = 200;

    /** A name that a message takes as it is. */
    private const PLAIN_NAME = '/^[ -~]{0,' . self::MAX_NAME_LENGTH . '}\z/';

    /** @var string|int For the whole value, what messages call it. */
    public $key = '';

    /** @var mixed */
    public $value;

    /** @var self|null */
    public $parent;

    /** @var string The keyword that leads here from the parent. */
    public $role = '';

    /** @var string The pattern that leads here, for the role `patternProperties`. */
    public $pattern = '';

    /** @var int */
    public $depth = 0;

    /** @var int The length of its pointer, apart from escapes. */
    public $pointerLength = 0;

    /** @var int|null Given by a LocationIndex. */
    public $id;

    /** @var string If not empty, the value is called by this and its parent's name, as in "item of array". */
    private $title = '';

    /** @var string|null */
    private $shortName;

    /** @var string|null */
    private $label;

    public function __construct(
        string|int $key,
        mixed $value,
        ?self $parent = null,
        string $role = '',
        string $title = '',
        string $pattern = '',
    ) {
        $this->key = $key;
        $this->value = $value;
        if ($parent !== null) {
            $this->parent = $parent;
            $this->role = $role;
            $this->title = $title;
            $this->pattern = $pattern;
            $this->depth = $parent->depth + 1;
            $this->pointerLength = $parent->pointerLength + 1 + \strlen((string) $key);
        }
    }

    public static function step(string|int $key): string
    {
        return '/' . (\strpbrk("$key", '~/') === false ? $key : \strtr("$key", ['~' => '~0', '/' => '~1']));
    }

    /** A key can hold anything, and a message must stay on its line. */
    public static function printable(string|int $text): string
    {
        return \addcslashes(\mb_scrub((string) $text, 'UTF-8'), "\0..\37");
    }

    public static function shortened(string|int $key): string
    {
        if (\strlen((string) $key) <= self::MAX_NAME_LENGTH) {
            return (string) $key;
        }
        $start = \mb_substr(\substr((string) $key, 0, 4 * self::MAX_NAME_LENGTH), 0, self::MAX_NAME_LENGTH, 'UTF-8');

        return $start === $key ? $start : "$start...";
    }

    /** The first value or key at or below this one that is identical to the given one. */
    public function find(mixed $wanted): ?self
    {
        return $this->findWhere(static fn (mixed $part): bool => $part === $wanted);
    }

    /** @param \Closure(mixed): bool $isWanted */
    public function findWhere(\Closure $isWanted): ?self
    {
        if ($isWanted($this->value) || ($this->parent !== null && $isWanted((string) $this->key))) {
            return $this;
        }
        $isList = \is_array($this->value);
        foreach ($isList || $this->value instanceof \stdClass ? (array) $this->value : [] as $key => $member) {
            $found = (new self($key, $member, $this, '', $isList ? 'item of array' : ''))->findWhere($isWanted);
            if ($found !== null) {
                return $found;
            }
        }

        return null;
    }

    public function pointer(): string
    {
        if ($this->depth < 2) {
            return $this->parent === null ? '' : self::step($this->key);
        }
        $steps = [];
        for ($at = $this; $at->parent !== null; $at = $at->parent) {
            $steps[] = self::step($at->key);
        }

        return \implode('', \array_reverse($steps));
    }

    public function name(): string
    {
        $titles = '';
        for ($at = $this; $at->title !== '' && $at->parent !== null; $at = $at->parent) {
            $titles .= "$at->title ";
        }

        return $titles . $at->key;
    }

    public function shortName(): string
    {
        return $this->shortName ??= self::shortened(
            $this->title === '' ? $this->key : "$this->title {$this->parent?->shortName()}",
        );
    }

    /** What messages call the value. */
    public function label(): string
    {
        $key = (string) $this->key;

        return $this->label ??= $this->title === '' && \preg_match(self::PLAIN_NAME, $key) === 1 ? $key : self::printable($this->shortName());
    }
}
