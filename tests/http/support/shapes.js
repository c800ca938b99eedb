// Schemas, each with unkind values for it.
import fc from 'fast-check';
import { binary } from '../../support/marina-api.js';
import * as schemas from '../../support/project.js';

const SIGNS = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~\t'];
const LETTERS = ['a', 'Z', '7', 'é', 'ß', '日', '😀', '\u00a0', '\u2028', '\ufeff', '\u0085'];
const LOOKALIKES = ['', '0', '007', '1e3', 'true', 'null', '[]', '{}', '"a"', '.', '..', '%41', '%2C', '%', '%FF'];
const LINES = ['a\nb', 'a\r\nb', '\r', 'a\0b', '\r\n--'];

const word = fc.array(fc.constantFrom(...SIGNS, ...LETTERS, ...LETTERS), { minLength: 1, maxLength: 5 });
const anyText = fc.oneof(
  { weight: 15, arbitrary: word.map((signs) => signs.join('')) },
  { weight: 4, arbitrary: fc.constantFrom(...LOOKALIKES) },
  { weight: 1, arbitrary: fc.constantFrom(...LINES) },
);
const anyKey = fc.oneof(anyText, fc.constantFrom('a', 'b c', 'a.b', '0', '12', 'constructor'));

/** Empty ones are rare, as most places cannot carry them. */
const sizes = fc.constantFrom(0, ...Array(5).fill([1, 2, 3]).flat());
const some = (item) => sizes.chain((size) => fc.array(item, { minLength: size, maxLength: size }));

export const text = { schema: schemas.string, values: anyText };
export const boolean = { schema: schemas.boolean, values: fc.boolean() };
export const integer = {
  schema: schemas.integer,
  values: fc.oneof(fc.constantFrom(0, -1, 2 ** 31, 2 ** 53 - 1, 1 - 2 ** 53), fc.maxSafeInteger()),
};
export const number = {
  schema: schemas.number,
  values: fc.oneof(
    fc.constantFrom(0, 3, -1.5, 0.1 + 0.2, 1e-7, 1e15, 1e17, 1e20, 1e21, 5e-324, Number.MAX_VALUE),
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0),
  ),
};

export function listOf({ schema, values }) {
  return { schema: schemas.listOf(schema), values: some(values) };
}

export function mapOf({ schema, values }) {
  return {
    schema: { type: 'object', additionalProperties: schema },
    values: some(fc.tuple(anyKey, values)).map(Object.fromEntries),
  };
}

/** Only the first member is required. */
export function recordOf(members) {
  const each = (part) => Object.fromEntries(Object.entries(members).map(([key, shape]) => [key, shape[part]]));
  const requiredKeys = Object.keys(members).slice(0, 1);
  return {
    schema: schemas.object(each('schema'), { required: requiredKeys }),
    values: fc.record(each('values'), { requiredKeys, noNullPrototype: true }),
  };
}

export function nullable({ schema, values }) {
  return { schema: { ...schema, type: [schema.type, 'null'] }, values: fc.option(values, { freq: 3 }) };
}

/** Its values stand for a file, with the bytes in hexadecimal. */
export const file = {
  schema: binary,
  values: fc.record({
    $file: fc.oneof(fc.uint8Array({ maxLength: 40 }), anyText).map((bytes) => Buffer.from(bytes).toString('hex')),
    name: word.map((signs) => `f${signs.join('')}.bin`),
    type: fc.constantFrom('image/png', 'application/pdf', 'text/plain'),
  }),
};

export const texts = listOf(text);
export const numbers = listOf(number);
export const record = recordOf({ name: text, size: number, open: boolean });
export const map = mapOf(text);
export const nested = recordOf({
  id: integer,
  note: text,
  tags: texts,
  owner: record,
  crew: listOf(record),
  labels: map,
});
