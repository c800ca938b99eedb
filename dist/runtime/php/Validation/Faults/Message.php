<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Validation\Faults;

/**
 * Writes the message of an exception. It reads no more of the faults than fits.
 *
 * @internal
 */
final class Message
{
    private const MAX_BYTES = 65536;

    /** Nested messages are cut here: branches that share a schema would repeat them exponentially. */
    private const MAX_NESTED_BYTES = 4000;

    private const STOPPED = "\nThe report stops here; there may be more errors.";

    public static function of(Fault|FaultList $subject): string
    {
        if ($subject instanceof Fault) {
            return self::fitted(self::start($subject, self::MAX_BYTES));
        }
        $first = $subject->faults[0] ?? null;
        if ($first !== null && $first::class === Fault::class && !isset($subject->faults[1]) && !$subject->isTruncated) {
            return \strlen($first->headline) <= self::MAX_BYTES ? $first->headline : self::fitted($first->headline);
        }
        $text = '';
        foreach ($subject->faults as $index => $fault) {
            $text .= ($index === 0 ? '' : "\n") . self::start($fault, self::MAX_BYTES - \strlen($text));
            if (\strlen($text) > self::MAX_BYTES) {
                break;
            }
        }

        return self::fitted($text, $subject->isTruncated);
    }

    /** The text within the limit, with a last line that says so if anything is missing. */
    public static function fitted(string $text, bool $isTruncated = false): string
    {
        if ((!$isTruncated && \strlen($text) <= self::MAX_BYTES) || self::hasStopped($text)) {
            return $text;
        }

        return \mb_strcut($text, 0, self::MAX_BYTES - \strlen(self::STOPPED), 'UTF-8') . self::STOPPED;
    }

    public static function hasStopped(string $text): bool
    {
        return \strlen($text) <= self::MAX_BYTES && \str_ends_with($text, self::STOPPED);
    }

    /** The whole message, or a start of it that is longer than `$wanted`. */
    private static function start(Fault $fault, int $wanted): string
    {
        $text = $fault->headline;
        foreach ($fault->sections() as $heading => $faults) {
            $text .= $heading === '' ? '' : "\n  - $heading";
            $bullet = $heading === '' ? "\n  - " : "\n    * ";
            $indent = $heading === '' ? "\n    " : "\n      ";
            foreach ($faults as $part) {
                if (\strlen($text) > $wanted) {
                    return $text;
                }
                $message = $part::class === Fault::class ? $part->headline : self::start($part, \min(self::MAX_NESTED_BYTES, $wanted - \strlen($text)));
                if (\strlen($message) > self::MAX_NESTED_BYTES) {
                    $message = \mb_strcut($message, 0, self::MAX_NESTED_BYTES, 'UTF-8') . ' ...';
                }
                $text .= $bullet . \str_replace("\n", $indent, $message);
            }
        }

        return $text;
    }
}
