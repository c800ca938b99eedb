<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

use Modelwright\Runtime\Pattern\Regex;

/**
 * RFC 3986 (URIs), RFC 3987 (IRIs) and RFC 6570 (templates).
 *
 * @internal
 */
final class Uri
{
    private const PLAIN = 'A-Za-z0-9\-._~!$&\'()*+,;=%';
    private const INTERNATIONAL = '\x{A0}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFEF}\x{10000}-\x{EFFFD}';
    // As ranges, these would make a class that PCRE 10.45 to 10.47 compile wrongly.
    private const PRIVATE_USE = '\p{Co}';
    private const BROKEN_ESCAPE = '/%(?![\da-fA-F]{2})/';

    public static function isUri(string $text): bool
    {
        return self::matches($text, true, false);
    }

    public static function isUriReference(string $text): bool
    {
        return self::matches($text, false, false);
    }

    public static function isIri(string $text): bool
    {
        return self::matches($text, true, true);
    }

    public static function isIriReference(string $text): bool
    {
        return self::matches($text, false, true);
    }

    public static function isTemplate(string $text): bool
    {
        $literal = '[!#-;=?-\[\]_a-z~' . self::INTERNATIONAL . self::PRIVATE_USE . ']';
        $variable = '[A-Za-z0-9_%]+(?:\.[A-Za-z0-9_%]+)*(?::[1-9][0-9]{0,3}|\*)?';

        return Regex::matches("/^(?:$literal|\\{[+#.\\/;?&=,!@|]?$variable(?:,$variable)*\\})*$/uD", $text)
            && \preg_match(self::BROKEN_ESCAPE, $text) === 0;
    }

    private static function matches(string $text, bool $needsScheme, bool $isInternational): bool
    {
        $char = self::PLAIN . ($isInternational ? self::INTERNATIONAL : '');
        $private = $isInternational ? self::PRIVATE_USE : '';
        $scheme = '(?:[A-Za-z][A-Za-z0-9+.-]*+:' . ($needsScheme ? ')' : '|(?![^/?#:]*+:))');
        $authority = "//(?:[$char:]*+@)?(?:\\[([^\\]]++)\\]|[$char]*+)(?::[0-9]*+)?(?![^/?#])";
        $pattern = "`^$scheme(?:$authority|(?!//))[$char:@/]*+(?:\\?[$char$private:@/?]*+)?(?:#[$char:@/?]*+)?$`uD";
        if (\preg_match($pattern, $text, $parts) !== 1 || \preg_match(self::BROKEN_ESCAPE, $text) !== 0) {
            return false;
        }

        return !isset($parts[1])
            || Ip::isV6($parts[1])
            || \preg_match('/^v[\da-f]+\.[\w\-.~!$&\'()*+,;=:]+$/Di', $parts[1]) === 1;
    }
}
