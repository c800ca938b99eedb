import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { getOrCreate } from '../../support/collections.ts';
import { type Json, narrowInteger, setMember } from '../../support/json.ts';
import { JsonOffsets } from './json-offsets.ts';
import { type PlainJson, parseEdited, parsePlain } from './plain-json.ts';
import { DuplicateKeys, detached, errorAt, lookalikeHint, type Parsed } from './syntax.ts';

function syntaxTree(text: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (tree && !error) return tree;
  const offset = error?.offset ?? 0;
  const cause = error
    ? printParseErrorCode(error.error)
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase()
    : 'no value';
  const found = text.slice(offset, offset + (error?.length ?? 0));
  const hint = found.startsWith('<<<<<<<')
    ? 'Resolve the merge conflict.'
    : (lookalikeHint(found) ?? (/^['\p{L}]/u.test(found) ? 'Keys and strings take double quotes.' : undefined));
  throw errorAt(text, offset, `Invalid JSON: ${cause}.`, hint);
}

function toValue(node: Node, text: string, duplicates: DuplicateKeys): Json {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => toValue(child, text, duplicates));
  if (node.type === 'number') {
    const spelling = text.slice(node.offset, node.offset + node.length);
    const [, integer] = /^(-?\d+)(?:\.0+)?$/.exec(spelling) ?? [];
    return integer === undefined ? Number(spelling) : narrowInteger(BigInt(integer));
  }
  if (node.type === 'string') return detached(node.value);
  if (node.type !== 'object') return node.value;
  const object: Record<string, Json> = {};
  const offsets = new Map<string, number>();
  for (const property of children) {
    const [key, value] = property.children as [Node, Node];
    const first = getOrCreate(offsets, key.value, () => key.offset);
    if (first !== key.offset) duplicates.add(key.value, first, key.offset);
    setMember(object, key.value, toValue(value, text, duplicates));
  }
  return object;
}

/** JSON, with comments and trailing commas allowed. Positions are worked out only when one is asked for. */
export function parseJson(text: string, before?: PlainJson): Parsed {
  let offsets: JsonOffsets | undefined;
  const value = (before && parseEdited(text, before)) ?? parsePlain(text);
  const duplicates = new DuplicateKeys(text);
  return {
    value: value ?? toValue(syntaxTree(text), text, duplicates),
    plain: value === undefined ? undefined : { text, value },
    duplicates: duplicates.errors,
    offsetOf(path) {
      offsets ??= new JsonOffsets(text);
      return offsets.offsetOf(path);
    },
  };
}
