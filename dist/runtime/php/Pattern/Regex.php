<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Pattern;

/** @internal */
final class Regex
{
    /** Backtracking can take quadratic time without reaching any of PCRE's limits, which shows from about here. */
    private const LONG_TEXT = 4096;

    private const LIMITS = [\PREG_JIT_STACKLIMIT_ERROR, \PREG_BACKTRACK_LIMIT_ERROR, \PREG_RECURSION_LIMIT_ERROR];

    /** @throws UndecidedMatch That is neither true nor false: it rejects the whole value, under `not` too. */
    public static function matches(string $regex, string $text): bool
    {
        if (isset($text[self::LONG_TEXT]) && ($automaton = Automaton::of($regex))?->mayBacktrackFar === true) {
            return (new LinearMatcher($automaton))->matches($text);
        }
        $result = \preg_match($regex, $text);

        return $result === false ? self::matchesPastLimits($regex, $text) : $result === 1;
    }

    private static function matchesPastLimits(string $regex, string $text): bool
    {
        $error = \preg_last_error();
        $reason = \preg_last_error_msg();
        $automaton = \in_array($error, self::LIMITS, true) ? Automaton::of($regex) : null;
        if ($automaton !== null) {
            return (new LinearMatcher($automaton))->matches($text);
        }
        $result = $error === \PREG_JIT_STACKLIMIT_ERROR ? \preg_match('/(*NO_JIT)' . \substr($regex, 1), $text) : false;

        return $result === false ? UndecidedMatch::raise($regex, $text, $reason) : $result === 1;
    }
}
