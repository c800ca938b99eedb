// What a server should read of the arguments that a client was given.
import { MULTIPART } from './wire-api.js';

const isGroup = (value) => typeof value === 'object' && value !== null && !Object.hasOwn(value, '$file');
const hex = (text) => Buffer.from(text).toString('hex');

/** A copy with `map` applied to each scalar and each file. */
export function mapped(value, map) {
  if (!isGroup(value)) return map(value);
  if (Array.isArray(value)) return value.map((item) => mapped(item, map));
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, mapped(member, map)]));
}

/** Outside JSON, null, an empty list and an empty object have no text. */
function withoutBlanks(value) {
  if (!isGroup(value)) return value;
  const parts = Object.entries(value)
    .map(([key, part]) => [key, withoutBlanks(part)])
    .filter(([, part]) => (isGroup(part) ? Object.keys(part).length > 0 : part !== null));
  return Array.isArray(value) ? parts.map(([, item]) => item) : Object.fromEntries(parts);
}

/** Each scalar and each empty group with its place. PHP's getters give a list and an object alike as an array. */
function leavesOf(value, path = []) {
  const parts = isGroup(value) ? Object.entries(value) : [];
  if (parts.length > 0) return parts.flatMap(([key, part]) => leavesOf(part, [...path, key]));
  return [[path, isGroup(value) ? [] : value]];
}

/** With `allowReserved`, and in a cookie of the style `cookie`, an escape is sent as it is, and so is decoded. */
function keepsEscapes({ type, parameters: [first] }, path) {
  return first?.allowReserved || first?.style === 'cookie' || (path.join().endsWith(',link') && type !== MULTIPART);
}

/** Node's `formData()` drops a byte order mark at the start of a field, which the Fetch standard keeps. */
function meetsFaultOfNode(leaves, { type }, server) {
  return server === 'node' && type === MULTIPART && leaves.some(([, leaf]) => leaf?.startsWith?.('\ufeff'));
}

/** Nothing if the server has read what it should. Its strings are in hexadecimal. */
export function differenceIn(read, given, operation, server) {
  const leavesIn = (value) => leavesOf(/json$/.test(operation.type) ? value : withoutBlanks(value));
  if (meetsFaultOfNode(leavesIn(given), operation, server)) return undefined;
  const expected = leavesIn(given).map(([path, leaf]) => {
    if (typeof leaf !== 'string') return JSON.stringify([path, leaf?.$file ?? leaf]);
    const text = keepsEscapes(operation, path) ? leaf.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent) : leaf;
    return JSON.stringify([path, hex(text)]);
  });
  const found = leavesIn(read).map((leaf) => JSON.stringify(leaf));
  const missing = expected.filter((leaf) => !found.includes(leaf));
  const extra = found.filter((leaf) => !expected.includes(leaf));
  return missing.length + extra.length > 0 ? `It lacks [${missing}] and has [${extra}].` : undefined;
}
