<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Pattern;

use Modelwright\Runtime\Exception\JSONModelValidationException;
use Modelwright\Runtime\Exception\String\PatternException;
use Modelwright\Runtime\Validation\Faults\Fault;
use Modelwright\Runtime\Validation\Location;

/**
 * PCRE gave up on a pattern that no automaton can stand in for.
 *
 * @internal
 */
final class UndecidedMatch extends JSONModelValidationException
{
    /** Set once a report has come to the text. */
    public ?Fault $fault = null;

    private static ?self $takenAsMismatch = null;

    /** Giving up takes PCRE milliseconds, and a document can repeat the text. */
    private int $repetitionsLeft = 16;

    private function __construct(public readonly string $regex, public readonly string $text, private readonly string $reason)
    {
        parent::__construct("A string could not be matched against pattern $regex: $reason");
    }

    /** Gives false if the match is being taken as a mismatch. */
    public static function raise(string $regex, string $text, string $reason): bool
    {
        $known = self::of($text);

        return $known?->regex === $regex && $known->repetitionsLeft-- > 0 ? false : throw new self($regex, $text, $reason);
    }

    /** The match that is being taken as a mismatch, if it is about this value. */
    public static function of(mixed $value): ?self
    {
        return self::$takenAsMismatch !== null && self::$takenAsMismatch->text === $value ? self::$takenAsMismatch : null;
    }

    /** @param \Closure(): bool $check */
    public function whileTakenAsMismatch(\Closure $check): void
    {
        $outer = self::$takenAsMismatch;
        self::$takenAsMismatch = $this;
        try {
            $check();
        } finally {
            self::$takenAsMismatch = $outer;
        }
    }

    public function faultAt(Location $at, string $schemaPointer, string $pattern): Fault
    {
        $headline = "Value for {$at->label()} could not be matched against pattern "
            . Location::printable($pattern) . ": $this->reason";
        $fault = new Fault(PatternException::class, $at, 'pattern', $schemaPointer, $headline, ['expectedPattern' => $pattern]);
        $this->fault ??= $fault;

        return $fault;
    }

    public function getViolations(): array
    {
        return [$this->faultAt(new Location('a string', $this->text), '', $this->regex)->toViolation()];
    }
}
