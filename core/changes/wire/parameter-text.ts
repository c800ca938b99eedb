import type { ParameterStyle } from '../../api/operation.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING, typeNames, unionOf } from '../../ir/kinds.ts';
import { reachable, sole } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, isList, isObject, isScalar, stringify } from '../../support/json.ts';
import { Examples, first } from '../../values/examples.ts';
import { type LockedSchema, madeUp, parseFact } from '../../values/locked/locked-schema.ts';
import { verdictOf } from '../../values/locked/rules.ts';
import { typeOfSchema } from '../../values/locked/structure.ts';
import type { Variant } from '../../values/variants.ts';
import { ANYTHING, listedValues, narrowed, wholeRange } from '../../values/variants.ts';
import type { Verdict } from '../../values/verdict.ts';
import { anyHolds } from '../../values/verdict.ts';
import { isProved } from '../data/choices.ts';
import type { Prover } from '../data/prover.ts';
import { Sameness } from '../data/sameness.ts';
import type { MessagePart } from './locked-operation.ts';

/** What a message has of one parameter: each occurrence as a name and a text. */
export type Fields = readonly (readonly [name: string, text: string])[];

const KINDS_OF_TEXT = [BOOLEAN, NUMBER, STRING, ARRAY, OBJECT];
const MAX_READINGS = 64;
const MAX_TRIED_VALUES = 60;

function textOf(value: Json): string {
  return typeof value === 'string' ? value : stringify(value);
}

/** Null and an empty list have no text, and so no field. */
export function fieldsOf(value: Json, { name, style }: MessagePart): Fields {
  const { prefix = '', separator, as, pairs } = style;
  if (value === null) return [];
  if (as === 'json') return [[name, stringify(value)]];
  if (isScalar(value)) return [[name, prefix + textOf(value)]];
  const entries = isList(value) ? value.map((item) => [name, item] as const) : entriesOf(value);
  if (separator === undefined || entries.length === 0)
    return entries.map(([key, part]) => [
      as !== 'brackets' ? key : `${name}[${isList(value) ? '' : key}]`,
      textOf(part),
    ]);
  const texts = entries.map(([key, part]) => (isList(value) ? '' : key + (pairs ? '=' : separator)) + textOf(part));
  return [[name, prefix + texts.join(separator)]];
}

function scalarsFor(text: string): Json[] {
  const isNumeric = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text);
  const flags = /^(true|1|on)$/.test(text) ? [true] : /^(false|0|off)$/.test(text) ? [false] : [];
  return [text, ...(isNumeric ? [Number(text)] : []), ...flags];
}

/** Each way to read the texts, or nothing if there are too many. */
function combinations(texts: readonly string[]): Json[][] | undefined {
  let lists: Json[][] = [[]];
  for (const text of texts) {
    lists = lists.flatMap((list) => scalarsFor(text).map((value) => [...list, value]));
    if (lists.length > MAX_READINGS) return undefined;
  }
  return lists;
}

/** All values that the fields can stand for. Nothing if that is not known. */
function readingsOf(value: Json, old: MessagePart, now: MessagePart): Json[] | undefined {
  const { prefix = '', separator, as } = now.style;
  if ([old, now].some(({ style }) => style.whole ?? style.inner)) return undefined;
  if (isObject(value) && old.style.as !== 'json') {
    const keys = Object.keys(value);
    const isAlike = hasSameStyle(old, now, OBJECT) && Object.values(value).every(isScalar);
    const readings = isAlike ? combinations(Object.values(value).map(textOf)) : undefined;
    return readings?.map((values) => Object.fromEntries(keys.map((key, index) => [key, values[index] ?? null])));
  }
  const fields = fieldsOf(value, old);
  if (fields.length === 0 || as === 'brackets' || old.style.as === 'brackets') return undefined;
  if (fields.some(([, text]) => !text.startsWith(prefix))) return [];
  const texts = fields.map(([, text]) => text.slice(prefix.length));
  const only = sole(texts);
  if (as === 'json') return only === undefined ? [] : [parseFact(only)];
  if (only?.includes(separator ?? '{') && typeOfSchema(now.schema) === OBJECT) return undefined;
  const items = separator === undefined ? texts : only?.split(separator);
  const lists = items ? combinations(items) : [];
  return lists && [...(only === undefined ? [] : scalarsFor(only)), ...lists];
}

/** Whether the new parameter takes the text that the old one has for a value. */
export function takesTextOf(value: Json, old: MessagePart, now: MessagePart): Verdict {
  const readings = readingsOf(value, old, now);
  return readings && anyHolds(readings, (reading) => verdictOf(now.schema, reading));
}

/** Whether values of these kinds are written alike. */
export function hasSameStyle({ style: old }: MessagePart, { style: now }: MessagePart, kinds: Kinds): boolean {
  const essence = ({ prefix, as, separator, inner, pairs, whole, fields }: ParameterStyle): string =>
    JSON.stringify([
      [prefix, as === 'json', whole, fields],
      kinds & (ARRAY | OBJECT) && [as, separator, inner],
      kinds & OBJECT && pairs,
    ]);
  return essence(old) === essence(now);
}

/** The kinds of its values that have a text. One that may be anything is text. */
export function kindsAsText({ schema }: MessagePart): Kinds {
  const kinds = unionOf(narrowed(ANYTHING, [schema]).map((variant) => variant.kinds));
  return kinds === ANY ? STRING : kinds & ~NULL;
}

/** Schemas for other values that have the same texts as those of the variant, which is of one kind. */
function otherReadings({ kinds, parts }: Variant, old: MessagePart, now: MessagePart): LockedSchema[] {
  const anyText = madeUp({ type: 'string' });
  const listOf = (items: LockedSchema, minItems: number, maxItems: number): LockedSchema =>
    madeUp({ type: 'array', minItems, ...(maxItems < Infinity && { maxItems }) }, [], { items: [items] });
  if (kinds === OBJECT || old.style.prefix !== now.style.prefix || old.style.as || now.style.as) return [];
  if (kinds === ARRAY) {
    const [min, max] = wholeRange({ kinds, parts, negations: [] }, 'items');
    const texts = hasSameStyle(old, now, ARRAY) ? [listOf(anyText, Math.max(1, min), max)] : [];
    return old.style.separator === undefined ? texts : [...texts, anyText];
  }
  const maySplit = kinds === STRING && now.style.separator !== undefined;
  const own = madeUp({ type: typeNames(kinds).join(' ') }, [], { allOf: parts });
  return [anyText, listOf(anyText, 1, maySplit ? Infinity : 1), ...(maySplit ? [] : [listOf(own, 1, 1)])];
}

/** Whether the new parameter is proved to take each text that the old one took. */
export function takesEveryText(old: MessagePart, now: MessagePart, prover: Prover): boolean {
  const possible = kindsAsText(old);
  const variants = KINDS_OF_TEXT.flatMap((kinds) => narrowed({ ...ANYTHING, kinds: kinds & possible }, [old.schema]));
  return variants.every(
    (variant) =>
      (hasSameStyle(old, now, variant.kinds) && isProved(prover.lossesOf(variant, now.schema, false))) ||
      listedValues(variant)?.every((value) => takesTextOf(value, old, now)) ||
      otherReadings(variant, old, now).some((schema) => prover.losses([schema], now.schema, false).length === 0),
  );
}

/** Small values of a parameter that have a text which is not empty. */
export function sampleValues(part: MessagePart, against?: LockedSchema): Json[] {
  const examples = new Examples();
  const kinds = kindsAsText(part);
  return narrowed({ ...ANYTHING, kinds }, [part.schema])
    .slice(0, MAX_TRIED_VALUES)
    .flatMap((variant) => first(examples.of(variant, against), against ? MAX_TRIED_VALUES : 4))
    .filter((value) => fieldsOf(value, part).some(([, text]) => text !== ''));
}

/** Where a value or a part of it can be of several types, the rules and their order decide which a text is read as. */
export function mayBeReadOtherwise(old: MessagePart, now: MessagePart): boolean {
  const isMixed = (schema: LockedSchema): boolean => {
    const variants = narrowed({ ...ANYTHING, kinds: ANY & ~NULL }, [schema]);
    const kinds = unionOf(variants.map((variant) => variant.kinds));
    const count = KINDS_OF_TEXT.filter((kind) => kind & kinds).length;
    return count < KINDS_OF_TEXT.length && (count > 1 || (variants.length > 1 && (kinds & (ARRAY | OBJECT)) !== 0));
  };
  const sameness = new Sameness({ isUntouched: () => false, isReportedApart: () => false });
  if (sameness.holds(old.schema, now.schema, true)) return false;
  return reachable([old.schema, now.schema], (schema) => schema.list(...schema.links.keys())).some(isMixed);
}
