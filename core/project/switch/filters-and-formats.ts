import { invoke } from '../../source/php/calls.ts';
import type { Trace } from '../../source/php/frame.ts';
import { typeNames } from '../../source/php/php-file.ts';
import { Instance, isArray, listOf, UNKNOWN, type Value } from '../../source/php/values.ts';
import { unique } from '../../support/collections.ts';
import type { JsonObject } from '../../support/json.ts';
import { argumentOf, constructionOf, oldClassOf } from './generator-calls.ts';

export interface OldFilter {
  readonly token: string;
  readonly definition: JsonObject;
  readonly checksOptions: boolean;
  /** It may have got JSON objects, which were arrays. */
  readonly takesArrays: boolean;
}

const JSON_TYPES: ReadonlyMap<string, string> = new Map([
  ['int', 'integer'],
  ['float', 'number'],
  ['bool', 'boolean'],
]);

/** What a method without parameters gives. Nothing if the project does not declare it. */
function ask(object: Instance, name: string, trace: Trace): Value | undefined {
  const method = trace.code.methodOf(object.declaration, name);
  return method && invoke(method, listOf([]), trace, [['this', object]]);
}

function textsOf(value: Value | undefined): string[] | undefined {
  const items = isArray(value) ? [...value.values()] : [UNKNOWN];
  return items.every((item) => typeof item === 'string') ? items.map((item) => item.replace(/^\\/, '')) : undefined;
}

/** A filter of the old generator, or what about it cannot be read. */
export function readFilter(filter: Value, trace: Trace): OldFilter | string {
  const { code } = trace;
  if (!(filter instanceof Instance) || !filter.declaration) return 'class';
  const token = ask(filter, 'getToken', trace);
  if (typeof token !== 'string') return 'token';
  const callback = textsOf(ask(filter, 'getFilter', trace));
  if (callback?.length !== 2) return 'callback';
  const [className = '', methodName = ''] = callback;
  const method = code.methodOf(code.classNamed(className, filter.place.path), methodName);

  // Later releases take the accepted types from the callback's parameter.
  const listed = ask(filter, 'getAcceptedTypes', trace);
  const [parameter] = method?.node.arguments ?? [];
  const declared = method && parameter && (parameter.type ? typeNames(parameter, method) : []);
  const accepted = listed === undefined ? declared : textsOf(listed);
  if (!accepted) return 'accepted types';
  const accepts = accepted.includes('mixed') ? [] : unique(accepted.map((type) => JSON_TYPES.get(type) ?? type));
  const definition = { call: callback.join('::'), ...(accepts.length > 0 && { accepts }) };
  const checksOptions = code.methodOf(filter.declaration, 'validateOptions') !== undefined;
  const takesArrays = accepts.length === 0 || accepts.includes('array');

  const serializer = ask(filter, 'getSerializer', trace);
  if (serializer === undefined) return { token, definition, checksOptions, takesArrays };
  const serialize = textsOf(serializer);
  if (serialize?.length !== 2) return 'serializer';
  const returns = method && typeNames(method.node, method)?.join('|');
  if (!returns) return "callback's return type";
  return { token, definition: { ...definition, returns, serialize: serialize.join('::') }, checksOptions, takesArrays };
}

const CLOSING_DELIMITERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** `/^a$/i` gives `(?i)^a$`. Nothing for a modifier that has no such form. */
function withoutDelimiters(regex: string): string | undefined {
  const opening = regex.charAt(0);
  const end = regex.lastIndexOf(CLOSING_DELIMITERS[opening] ?? opening);
  const modifiers = regex.slice(end + 1).replace(/[uS]/g, '');
  if (end < 1 || !/^[imsx]*$/.test(modifiers)) return undefined;
  return (modifiers && `(?${modifiers})`) + regex.slice(1, end);
}

/** Nothing if it cannot be read. */
export function readFormat(format: Value): JsonObject | undefined {
  if (!(format instanceof Instance)) return undefined;
  if (oldClassOf(format) !== 'formatvalidatorfromregex') {
    const isCallable = format.className !== undefined && oldClassOf(format) === undefined;
    return isCallable ? { call: `${format.className}::validate` } : undefined;
  }
  const regex = argumentOf(constructionOf(format), 0, 'pattern');
  const pattern = typeof regex === 'string' ? withoutDelimiters(regex) : undefined;
  return pattern === undefined ? undefined : { pattern };
}
