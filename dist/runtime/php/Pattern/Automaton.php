<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Pattern;

/**
 * A pattern as a nondeterministic automaton. Each state reads a character, asserts a position, or forks.
 *
 * @internal
 */
final class Automaton
{
    public const ACCEPT = 0;

    /** A count such as `{1,5000}` takes states for each repetition. */
    private const MAX_STATES = 300000;

    /** @var array<int, string> The PCRE for the one character that a state reads. */
    public array $characters = [];

    /** @var array<int, string> `^`, `$`, `b` or `B`. */
    public array $assertions = [];

    /** @var array<int, int> */
    public array $next = [self::ACCEPT];

    /** @var array<int, int> The second way out of a fork. */
    public array $other = [];

    public readonly bool $isAnchored;

    /** False if PCRE takes linear time or soon gives up, and so is worth trying first. */
    public readonly bool $mayBacktrackFar;

    public readonly int $start;

    /** @var array<string, self|false> */
    private static array $known = [];

    private function __construct(Parser $parser)
    {
        $this->start = $parser->parse()($this, self::ACCEPT);
        $this->isAnchored = $parser->isAnchored;
        $this->mayBacktrackFar = !$parser->isAnchored || $parser->openCounts > 1;
    }

    /** Null if the pattern looks around or refers back, or if its counts are huge. */
    public static function of(string $regex): ?self
    {
        if (!isset(self::$known[$regex])) {
            try {
                self::$known[$regex] = new self(new Parser($regex));
            } catch (\DomainException) {
                self::$known[$regex] = false;
            }
        }

        return self::$known[$regex] ?: null;
    }

    public function addCharacter(string $pcre, int $next): int
    {
        $state = $this->addState($next);
        $this->characters[$state] = $pcre;

        return $state;
    }

    public function addAssertion(string $kind, int $next): int
    {
        $state = $this->addState($next);
        $this->assertions[$state] = $kind;

        return $state;
    }

    public function addFork(int $next, int $other): int
    {
        $state = $this->addState($next);
        $this->other[$state] = $other;

        return $state;
    }

    private function addState(int $next): int
    {
        $state = \count($this->next);
        $this->next[] = $state < self::MAX_STATES ? $next : throw new \DomainException('The pattern is too large.');

        return $state;
    }
}
