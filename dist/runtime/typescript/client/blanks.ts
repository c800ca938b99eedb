import { ValidationError } from '../error.ts';
import type { Form } from '../form/fields.ts';
import type { Style } from '../form/parameters.ts';
import { holdsObjects } from '../form/writer.ts';
import { entriesOf, isList, type JsonObject, own } from '../json.ts';
import { type AnyModel, isPlain, Model } from '../model.ts';
import type { Location, Media, Reader } from '../operation/contract.ts';
import { withDetails } from '../report/details.ts';

export type Texts = { readonly [key: string]: string };

/** Null, an empty list and an empty object have no text in a form, unless they stand in JSON. */
function isBlank(value: unknown): boolean {
  return isList(value) || isPlain(value) ? Object.values(value).every(isBlank) : value === null;
}

function hasBlank(value: unknown): boolean {
  return isBlank(value) || ((isList(value) || isPlain(value)) && Object.values(value).some(hasBlank));
}

function withoutBlanks(value: unknown): unknown {
  if (isList(value)) return value.filter((item) => !isBlank(item)).map(withoutBlanks);
  if (!isPlain(value)) return value;
  return Object.fromEntries(
    entriesOf(value).flatMap(([key, part]) => (isBlank(part) ? [] : [[key, withoutBlanks(part)]])),
  );
}

/** Throws if what arrives of a form is invalid, as it is without a required list that was empty. */
export function requireValidWithoutBlanks(members: JsonObject, { model, styles = {} }: Media): void {
  const isJson = (key: string, value: unknown): boolean => {
    const style = own(styles, key) as Style | undefined;
    if (value === null) return style?.writesNull === true;
    return style ? style.as === 'json' : holdsObjects(value);
  };
  const json = entriesOf(members).filter(([key, value]) => isJson(key, value));
  const fields = entriesOf(members).filter(([key, value]) => !isJson(key, value));
  if (!fields.some(([, value]) => hasBlank(value))) return;
  const arrived = { ...Object.fromEntries(json), ...(withoutBlanks(Object.fromEntries(fields)) as JsonObject) };
  requireValid(() => model?.fromValue(arrived));
}

function asReceived(location: Location, written: string | Texts): Form {
  if (typeof written === 'string' || location === 'header') return written;
  if (location === 'cookie') return Object.values(written).join('; ');
  return Object.fromEntries(Object.entries(written).map(([key, text]) => [key, decodeURIComponent(text)]));
}

/** The same for the parameters of a location, which are read back as a server would. */
export function requireValidParameters(model: AnyModel, location: Location, written: string | Texts): void {
  if (Object.values(Model.dataOf(model)).some(hasBlank))
    requireValid(() => (model.constructor as unknown as Reader).fromForm?.(asReceived(location, written)));
}

function requireValid(read: () => unknown): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const reason = 'A form cannot carry null or an empty list or object, and without them';
    throw new ValidationError(
      error.violations.map((each) => withDetails({ ...each, keyword: 'form', message: `${reason}: ${each.message}` })),
      error.isTruncated,
    );
  }
}
