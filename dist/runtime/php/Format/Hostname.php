<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/**
 * Host names as in RFC 1123, and the labels of IDNA 2008 (RFC 5890 to 5893) as far as PCRE's tables tell them.
 *
 * @internal
 */
final class Hostname
{
    private const LETTERS = '/^(?!\p{M}|-|..--)[\p{Ll}\p{Lo}\p{Lm}\p{Mn}\p{Mc}\p{Nd}\-\x{B7}\x{375}\x{5F3}\x{5F4}'
        . '\x{6FD}\x{6FE}\x{F0B}\x{200C}\x{200D}\x{3007}\x{30FB}]+(?<!-)$/uD';
    private const VIRAMA = '\x{94D}\x{9CD}\x{A4D}\x{ACD}\x{B4D}\x{BCD}\x{C4D}\x{CCD}\x{D4D}\x{DCA}\x{E3A}\x{F84}'
        . '\x{1039}\x{103A}\x{1714}\x{1734}\x{17D2}\x{1A60}\x{1B44}\x{1BAA}\x{A806}\x{A8C4}\x{A953}\x{A9C0}\x{ABED}';
    private const ARABIC_LETTER = '\x{620}-\x{64A}\x{66E}-\x{6D3}';
    private const RIGHT_TO_LEFT = '\x{590}-\x{65F}\x{66A}-\x{6EF}\x{6FA}-\x{8FF}';

    /** The exceptions of RFC 5892, and characters that stand outside the context that they need. */
    private const FORBIDDEN = '/[\x{640}\x{7FA}\x{302E}\x{302F}\x{3031}-\x{3035}\x{303B}]'
        . '|(?<!l)\x{B7}|\x{B7}(?!l)|\x{375}(?!\p{Greek})|(?<![\x{5D0}-\x{5F2}])[\x{5F3}\x{5F4}]'
        . '|^(?!.*(?!\x{30FB})[\p{Hiragana}\p{Katakana}\p{Han}]).*\x{30FB}'
        . '|^(?=.*[\x{660}-\x{669}]).*[\x{6F0}-\x{6F9}]'
        . '|(?<![' . self::VIRAMA . '])\x{200D}'
        . '|(?<![' . self::VIRAMA . '])(?!(?<=[' . self::ARABIC_LETTER . '\x{64B}-\x{65F}])\x{200C}\p{Mn}*['
        . self::ARABIC_LETTER . '])\x{200C}/u';

    /** A name has at most 253 characters in its ASCII form, and a code point takes at least one of them. */
    private const MAX_BYTES = 4 * 253;

    public static function isAscii(string $text): bool
    {
        return \mb_check_encoding($text, 'ASCII') && self::isInternational($text);
    }

    public static function isInternational(string $text): bool
    {
        return \strlen($text) <= self::MAX_BYTES
            && self::hasValidLabels(\explode('.', \str_replace(["\u{3002}", "\u{FF0E}", "\u{FF61}"], '.', $text)));
    }

    /** @param list<string> $labels */
    private static function hasValidLabels(array $labels): bool
    {
        $length = -1;
        $decoded = [];
        foreach ($labels as $label) {
            $label = \strtolower($label);
            $isAscii = \mb_check_encoding($label, 'ASCII');
            if (\strlen($label) > 252) {
                return false;
            }
            $ascii = $isAscii ? $label : 'xn--' . Punycode::encode($label);
            $unicode = $isAscii && \str_starts_with($label, 'xn--') ? Punycode::decode(\substr($label, 4)) : $label;
            if ($unicode === null || \preg_match('/^(?!-)[a-z\d-]{1,63}(?<!-)$/D', $ascii) !== 1) {
                return false;
            }
            if ($unicode !== $ascii && !self::isUnicodeLabel($unicode, $ascii)) {
                return false;
            }
            $length += \strlen($ascii) + 1;
            $decoded[] = $unicode;
        }

        return $length <= 253 && self::followsBidiRule($decoded);
    }

    private static function isUnicodeLabel(string $label, string $ascii): bool
    {
        return !\mb_check_encoding($label, 'ASCII')
            && 'xn--' . Punycode::encode($label) === $ascii
            && \preg_match(self::LETTERS, $label) === 1
            && \preg_match(self::FORBIDDEN, $label) === 0;
    }

    /** @param list<string> $labels */
    private static function followsBidiRule(array $labels): bool
    {
        $rightToLeft = '[' . self::RIGHT_TO_LEFT . ']';
        if (\preg_match("/$rightToLeft|[\\x{660}-\\x{669}]/u", \implode('', $labels)) !== 1) {
            return true;
        }
        $digit = '[0-9\x{6F0}-\x{6F9}]';
        $arabicDigit = '[\x{660}-\x{669}]';
        $mirrored = "(?=$rightToLeft)(?!(?=.*$digit).*$arabicDigit)(?:$rightToLeft|$digit|$arabicDigit|\\P{L})+";
        $plain = "(?=\\p{L})(?:(?!$rightToLeft|$arabicDigit).)+";

        return \preg_grep("/^(?:$mirrored|$plain)$/uD", $labels, \PREG_GREP_INVERT) === [];
    }
}
