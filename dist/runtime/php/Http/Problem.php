<?php

declare(strict_types=1);

namespace Modelwright\Runtime\Http;

use Modelwright\Runtime\Exception\Violation;

/**
 * Writes violations as a problem document of RFC 9457.
 *
 * @internal
 * @phpstan-type Entry array{pointer: string, keyword: string, detail: string}
 * @phpstan-type Document array{type: string, title: string, status: int, detail: string, errors: list<Entry>, truncated?: true}
 */
final class Problem
{
    public const MALFORMED = 400;

    public const UNSUPPORTED = 415;

    public const INVALID = 422;

    private const TEXTS = [
        self::MALFORMED => ['Bad Request', 'The data cannot be read.'],
        self::UNSUPPORTED => ['Unsupported Media Type', 'The content type is not supported.'],
        self::INVALID => ['Unprocessable Content', 'The data does not match its schema.'],
    ];

    /**
     * @param list<Violation> $violations
     * @return self::MALFORMED|self::INVALID
     */
    public static function statusOf(array $violations): int
    {
        $first = $violations[0] ?? null;

        return $first?->pointer === '' && \in_array($first->keyword, ['json', 'form'], true) ? self::MALFORMED : self::INVALID;
    }

    /**
     * @param key-of<self::TEXTS> $status
     * @param list<Violation> $violations
     * @return Document
     */
    public static function document(int $status, array $violations, bool $isTruncated): array
    {
        [$title, $detail] = self::TEXTS[$status];
        $document = ['type' => 'about:blank', 'title' => $title, 'status' => $status, 'detail' => $detail, 'errors' => self::errors($violations)];

        return $isTruncated ? $document + ['truncated' => true] : $document;
    }

    /**
     * @param list<Violation> $violations
     * @return list<Entry>
     */
    public static function errors(array $violations): array
    {
        $errors = [];
        foreach ($violations as $violation) {
            $errors[] = ['pointer' => $violation->pointer, 'keyword' => $violation->keyword, 'detail' => $violation->message];
        }

        return $errors;
    }
}
