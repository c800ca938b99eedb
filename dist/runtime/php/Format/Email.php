<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Format;

/**
 * Mailboxes as in RFC 5321 and RFC 6531.
 *
 * @internal
 */
final class Email
{
    /** No pattern here repeats a group, which would end at PCRE's limits on a long text. */
    private const ATOMS = '/^[\w!#$%&\'*+\/=?^`{|}~\x80-\xff.-]++$/D';
    private const QUOTED = '/^"[ !#-\[\]-~\x80-\xff]*+"$/D';

    public static function isAscii(string $text): bool
    {
        return \mb_check_encoding($text, 'ASCII') && self::isInternational($text);
    }

    public static function isInternational(string $text): bool
    {
        $at = (int) \strrpos($text, '@');
        $domain = \substr($text, $at + 1);
        if (!self::isLocalPart(\substr($text, 0, $at))) {
            return false;
        }
        if (\preg_match('/^\[(IPv6:)?(.*)\]$/Di', $domain, $literal) !== 1) {
            return Hostname::isInternational($domain);
        }

        return $literal[1] === '' ? Ip::isV4($literal[2]) : Ip::isV6($literal[2]);
    }

    private static function isLocalPart(string $text): bool
    {
        return \str_starts_with($text, '"')
            ? \preg_match(self::QUOTED, (string) \preg_replace('/\\\\[ -~]/', 'x', $text)) === 1
            : \preg_match(self::ATOMS, $text) === 1 && !\str_contains(".$text.", '..');
    }
}
