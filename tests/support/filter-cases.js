import { listOf, object, string } from './project.js';

const filtered = (filter, rest = string) => ({ ...rest, filter });
const mapOf = (schema) => ({ type: 'object', additionalProperties: schema });
const port = { type: ['string', 'integer'], filter: 'whole' };
const isKind = (kind) => ({ required: ['kind'], properties: { kind: { const: kind } } });

/** Filters that depend on a branch, a pattern or a format, with results of several types. */
export const FILTER_CASES = {
  schemas: {
    event: object(
      {
        kind: string,
        label: { ...string, default: ' d ' },
        at: string,
        count: string,
        tags: listOf(string),
        x_city: string,
      },
      {
        patternProperties: { '^x_': filtered('trim') },
        if: isKind('timed'),
        then: {
          properties: {
            label: filtered('trim'),
            at: filtered('dateTime'),
            count: filtered('whole'),
            tags: { items: filtered('trim') },
            note: filtered('trim'),
            since: { ...filtered('dateTime'), default: '2024-01-01' },
          },
        },
      },
    ),
    values: object({
      due: { oneOf: [{ enum: ['never'] }, { ...filtered('dateTime'), pattern: '^\\d' }] },
      dues: listOf({ anyOf: [string, { ...filtered('whole'), pattern: '^\\d+$' }] }),
      port: { ...port, oneOf: [{ maximum: 1023 }, { minimum: 49152 }] },
      listed: { ...port, enum: ['80', '443'] },
      code: { ...port, oneOf: [{ maxLength: 1 }, { minLength: 3 }] },
      size: filtered('size'),
      day: filtered(['dateTime', 'noon']),
    }),
    shift: object(
      { kind: string, days: listOf(string), counts: mapOf(string), words: string, size: string },
      {
        if: isKind('timed'),
        then: {
          properties: {
            days: { items: filtered('dateTime', { ...string, format: 'date-time' }) },
            counts: mapOf(filtered('whole')),
            words: filtered('words'),
            size: filtered('size'),
          },
        },
      },
    ),
    fee: object({
      sum: { type: ['string', 'null'], format: 'decimal' },
      parts: listOf({ ...string, format: 'decimal' }),
      both: { allOf: [{ ...string, format: 'decimal' }, { ...string, format: 'decimal' }, string] },
      ratio: { type: 'number', format: 'decimal' },
    }),
  },
  php: {
    filters: {
      whole: { call: 'T\\Own::whole', accepts: ['string'], returns: 'int', serialize: 'T\\Own::text' },
      size: { call: 'T\\Own::size', accepts: ['string'], returns: 'int|float|T\\Own|null', serialize: 'T\\Own::text' },
      cents: { call: 'T\\Own::cents', accepts: ['string'], returns: 'T\\Own', serialize: 'T\\Own::text' },
      words: { call: 'T\\Own::words', accepts: ['string'], returns: 'array', serialize: 'T\\Own::sentence' },
      noon: { call: 'T\\Own::noon', accepts: ['DateTime'] },
    },
    formats: { decimal: { filter: 'cents', pattern: '^\\d+\\.\\d\\d$' } },
  },
  typescript: {
    filters: {
      whole: { call: './own.js#whole', accepts: ['string'], returns: 'int', serialize: './own.js#text' },
      size: {
        call: './own.js#size',
        accepts: ['string'],
        returns: 'int|float|./own.js#Own|null',
        serialize: './own.js#text',
      },
      cents: { call: './own.js#cents', accepts: ['string'], returns: './own.js#Own', serialize: './own.js#text' },
      words: { call: './own.js#words', accepts: ['string'], returns: 'array', serialize: './own.js#sentence' },
      noon: { call: './own.js#noon', accepts: ['Date'] },
    },
    formats: { decimal: { filter: 'cents', pattern: '^\\d+\\.\\d\\d$' } },
  },
  files: {
    'out/Own.php': String.raw`<?php

declare(strict_types=1);

namespace T;

final class Own
{
    public function __construct(public readonly string $text)
    {
    }

    /** @param array<mixed> $options */
    public static function whole(string $text, array $options): int
    {
        return (int) $text;
    }

    /** @param array<mixed> $options */
    public static function size(string $text, array $options): int|float|self|null
    {
        return \is_numeric($text) ? $text + 0 : ($text === '' ? null : new self($text));
    }

    /** @param array<mixed> $options */
    public static function cents(string $text, array $options): self
    {
        return new self($text);
    }

    /**
     * @param array<mixed> $options
     * @return list<string>
     */
    public static function words(string $text, array $options): array
    {
        return \explode(' ', $text);
    }

    /**
     * @param array<mixed> $words
     * @param array<mixed> $options
     */
    public static function sentence(array $words, array $options): string
    {
        return \implode(' ', \array_filter($words, \is_string(...)));
    }

    /** @param array<mixed> $options */
    public static function noon(\DateTime $date, array $options): \DateTime
    {
        return (clone $date)->setTime(12, 0);
    }

    /** @param array<mixed> $options */
    public static function text(int|float|self|null $value, array $options): string
    {
        return $value instanceof self ? $value->text : "$value";
    }
}
`,
    'own.ts': `
      export class Own {
        readonly text: string;
        constructor(text: string) { this.text = text; }
      }
      export const whole = (text: string): number => Number.parseInt(text, 10);
      export const size = (text: string): number | Own | null => (text === '' ? null : Number(text) || new Own(text));
      export const cents = (text: string): Own => new Own(text);
      export const words = (text: string): string[] => text.split(' ');
      export const sentence = (all: string[], _options: object): string => all.join(' ');
      export const noon = (date: Date): Date => new Date(new Date(date).setUTCHours(12, 0));
      export const text = (value: number | Own | null, _options: object): string => (value instanceof Own ? value.text : String(value ?? ''));`,
  },
};
