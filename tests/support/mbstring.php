<?php

// What the runtime uses of mbstring, for UTF-8 alone. conda-forge's PHP 8.1 is built without the extension.

declare(strict_types=1);

const UTF8_CHARACTER = '[\x00-\x7f]|[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]'
    . '|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}';

function mb_check_encoding(string $text, string $encoding): bool
{
    return preg_match('//u', $text) === 1;
}

function mb_scrub(string $text, string $encoding): string
{
    return mb_check_encoding($text, $encoding) ? $text : preg_replace('/(?:' . UTF8_CHARACTER . ')(*SKIP)(*FAIL)|./s', '?', $text);
}

function mb_strlen(string $text, string $encoding): int
{
    return strlen($text) - array_sum(array_slice(count_chars($text), 0x80, 0x40));
}

function mb_str_split(string $text, int $length, string $encoding): array
{
    return array_map(implode(...), array_chunk(preg_split('//u', $text, -1, PREG_SPLIT_NO_EMPTY), $length));
}

function mb_substr(string $text, int $start, int $length, string $encoding): string
{
    return implode(array_slice(mb_str_split(mb_scrub($text, $encoding), 1, $encoding), $start, $length));
}

function mb_strcut(string $text, int $start, int $length, string $encoding): string
{
    while ((ord($text[$start + $length] ?? ' ') & 0xc0) === 0x80) {
        $length--;
    }

    return substr($text, $start, $length);
}

function mb_ord(string $character, string $encoding): int
{
    return unpack('N', iconv($encoding, 'UTF-32BE', $character))[1];
}

function mb_chr(int $point, string $encoding): string|false
{
    return $point > 0x10ffff || $point >> 11 === 0x1b ? false : iconv('UTF-32BE', $encoding, pack('N', $point));
}
