<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Pattern;

/**
 * Reads the PCRE that the generator writes. Each part becomes a function that adds its states before a given one.
 *
 * @internal
 * @phpstan-type Part \Closure(Automaton, int): int
 */
final class Parser
{
    private const SET = '\[(?:[^\]\\\\]|\\\\.)++\]';

    /** The generator writes some classes as a group, which still reads one character. */
    private const CHARACTER = '\(\?s:\.\)|\(\?:\(\?!\)\)|\(\?:\(\?!' . self::SET . '\)' . self::SET . '\)'
        . '|\(\?>' . self::SET . '\|' . self::SET . '\)|' . self::SET . '|\\\\x\{\w+\}|\\\\[^k]|[^\\\\()[|^$*+?{]';

    private const BOUNDARY = '\(\?\(\?<=\[A-Za-z0-9_\]\)\(\?([=!])\[A-Za-z0-9_\]\)\|\(\?[=!]\[A-Za-z0-9_\]\)\)';

    public bool $isAnchored = false;

    /** How many quantifiers leave their count open. */
    public int $openCounts = 0;

    private readonly string $source;

    private int $offset = 0;

    /** @var array<string, Part> */
    private array $definitions = [];

    public function __construct(string $regex)
    {
        $this->source = \substr($regex, 1, (int) \strrpos($regex, '/') - 1);
    }

    /**
     * @return Part
     * @throws \DomainException If no automaton can do what the pattern does.
     */
    public function parse(): \Closure
    {
        $alternatives = $this->alternatives();
        $this->expect('$');
        $this->isAnchored = \count($alternatives) === 1 && \str_starts_with($this->source, '^');

        return self::either($alternatives);
    }

    /**
     * @param non-empty-list<Part> $parts
     * @return Part
     */
    private static function either(array $parts): \Closure
    {
        return static function (Automaton $automaton, int $next) use ($parts): int {
            $start = $parts[0]($automaton, $next);
            foreach (\array_slice($parts, 1) as $part) {
                $start = $automaton->addFork($start, $part($automaton, $next));
            }

            return $start;
        };
    }

    /**
     * @param Part $part
     * @return Part
     */
    private static function repeated(\Closure $part, int $min, ?int $max): \Closure
    {
        return static function (Automaton $automaton, int $next) use ($part, $min, $max): int {
            $start = $next;
            if ($max === null) {
                $start = $automaton->addFork($next, $next);
                $body = $part($automaton, $start);
                $automaton->next[$start] = $body;
            }
            for ($count = $min; $count < (int) $max; $count++) {
                $start = $automaton->addFork($part($automaton, $start), $next);
            }
            for ($count = 0; $count < $min; $count++) {
                $start = $part($automaton, $start);
            }

            return $start;
        };
    }

    /** @return non-empty-list<Part> */
    private function alternatives(): array
    {
        $alternatives = [];
        do {
            $parts = [];
            while ($this->take('(?=[|)]|$)') === null) {
                $parts[] = $this->quantified($this->element());
            }
            $alternatives[] = static function (Automaton $automaton, int $next) use ($parts): int {
                foreach (\array_reverse($parts) as $part) {
                    $next = $part($automaton, $next);
                }

                return $next;
            };
        } while ($this->take('\|') !== null);

        return $alternatives;
    }

    /** @return Part */
    private function element(): \Closure
    {
        $character = $this->take(self::CHARACTER);
        if ($character !== null) {
            return static fn (Automaton $automaton, int $next): int => $automaton->addCharacter($character[0], $next);
        }
        $assertion = $this->take('[$^]|' . self::BOUNDARY);
        if ($assertion !== null) {
            $kind = isset($assertion[1]) ? ($assertion[1] === '!' ? 'b' : 'B') : $assertion[0];

            return static fn (Automaton $automaton, int $next): int => $automaton->addAssertion($kind, $next);
        }
        $call = $this->take('\(\?&(d\d+)\)');
        if ($call !== null) {
            return fn (Automaton $automaton, int $next): int => $this->definitions[$call[1]]($automaton, $next);
        }
        if ($this->take('\(\?\(DEFINE\)') !== null) {
            while (($definition = $this->take('\(\?<(d\d+)>')) !== null) {
                $this->definitions[$definition[1]] = $this->restOfGroup();
            }
        } else {
            $this->expect('\(\?:');
        }

        return $this->restOfGroup();
    }

    /** @return Part */
    private function restOfGroup(): \Closure
    {
        $alternatives = $this->alternatives();
        $this->expect('\)');

        return self::either($alternatives);
    }

    /**
     * @param Part $part
     * @return Part
     */
    private function quantified(\Closure $part): \Closure
    {
        $found = $this->take('([*+?]|\{(\d+)(,?)(\d*)\})\??');
        if ($found === null) {
            return $part;
        }
        [$min, $max] = match ($found[1]) {
            '*' => [0, null],
            '+' => [1, null],
            '?' => [0, 1],
            default => [(int) $found[2], $found[3] === '' ? (int) $found[2] : ($found[4] === '' ? null : (int) $found[4])],
        };
        $this->openCounts += $min === $max || $max === 1 ? 0 : 1;

        return self::repeated($part, $min, $max);
    }

    /** @return array<string>|null */
    private function take(string $token): ?array
    {
        if (\preg_match("~\\G(?:$token)~suD", $this->source, $found, 0, $this->offset) !== 1) {
            return null;
        }
        $this->offset += \strlen($found[0]);

        return $found;
    }

    private function expect(string $token): void
    {
        $this->take($token) ?? throw new \DomainException('The pattern looks around or refers back.');
    }
}
