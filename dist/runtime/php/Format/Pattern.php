<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/**
 * The syntax of ECMA-262 patterns. An escaped punctuation mark and a lone brace pass, as they do in browsers.
 *
 * @internal
 */
final class Pattern
{
    private const ESCAPE = '\\\\(?:[pP]\{[\w=]+\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]+>'
        . '|[bBdDsSwWfnrtv\d]|[^a-zA-Z])';
    private const TOKEN = '/\G(?:[^\[\\\\()*+?{|^$]++|' . self::ESCAPE . '|\[\^?|\((?:\?(?:[:=!]|<[=!]|<[\p{L}_$][\w$]*>))?'
        . '|([*+?]|\{(\d+)(?:,(\d*))?\})\??|[^\\\\])/su';
    private const SET_MEMBER = '/\G(?:\]|(' . self::ESCAPE . '|[^\\\\])(?:-(' . self::ESCAPE . '|[^\]\\\\]))?)/su';

    /** It takes one token at a time, since a list of all of them is a hundred times the size of the text. */
    public static function isValid(string $text): bool
    {
        // PHP remembers that a text is UTF-8 only after a match from its start, and would check it for each token.
        $offset = \preg_match('//u', $text) === 1 ? 0 : null;
        $depth = 0;
        $canRepeat = false;
        while ($offset !== null && \preg_match(self::TOKEN, $text, $token, 0, $offset) === 1) {
            $first = $token[0][0];
            $depth += (int) ($first === '(') - (int) ($first === ')');
            $isRepeat = isset($token[1]);
            $isBackwards = ($token[3] ?? '') !== '' && (int) ($token[2] ?? 0) > (int) $token[3];
            if ($depth < 0 || ($isRepeat && !$canRepeat) || $isBackwards) {
                return false;
            }
            $canRepeat = !$isRepeat && $first !== '(' && !\in_array($token[0], ['|', '^', '$', '\b', '\B'], true);
            $offset += \strlen($token[0]);
            $offset = $first === '[' ? self::endOfSet($text, $offset) : $offset;
        }

        return $offset === \strlen($text) && $depth === 0;
    }

    /** Null if the set does not end, or has a range that runs backwards. */
    private static function endOfSet(string $text, int $offset): ?int
    {
        while (\preg_match(self::SET_MEMBER, $text, $member, 0, $offset) === 1) {
            $offset += \strlen($member[0]);
            if (!isset($member[1])) {
                return $offset;
            }
            if (isset($member[2]) && $member[1][0] !== '\\' && $member[2][0] !== '\\' && \strcmp($member[1], $member[2]) > 0) {
                return null;
            }
        }

        return null;
    }
}
