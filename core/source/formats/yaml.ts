import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Pair,
  parseAllDocuments,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { isList, isObject, type Json, narrowInteger, setMember } from '../../support/json.ts';
import { MAX_ALIAS_EXPANSION, MAX_VALUE_NESTING, TOO_DEEP } from './limits.ts';
import { ContentError, DuplicateKeys, errorAt, lookalikeHint, type Parsed } from './syntax.ts';
import { indentQuotedScalars } from './yaml-indentation.ts';

const QUOTE_STARS = 'If it is text that starts with *, such as a glob, put it in quotes.';

const HINTS: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: 'In double quotes a backslash starts an escape: use single quotes or none.',
  BAD_ALIAS: QUOTE_STARS,
  TAB_AS_INDENT: 'Indent with spaces.',
};

function offsetOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}

/** A key is its text: `200`, `1.0` and `null` name the members "200", "1.0" and "null". */
function keyText({ key }: Pair): string | undefined {
  if (!isScalar(key)) return undefined;
  return typeof key.value === 'string' ? key.value : (key.source ?? String(key.value));
}

interface Converted {
  readonly value: Json;
  /** The number of values, and the height, with aliases expanded. */
  readonly size: number;
  readonly height: number;
}

/** Turns the syntax tree into JSON data. An alias shares its anchor's value, so nothing is expanded in memory. */
class Converter {
  written = 0;
  readonly aliasTargets = new Map<unknown, unknown>();
  readonly duplicates: DuplicateKeys;
  private readonly anchors = new Map<string, { node: unknown; result?: Converted }>();
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    this.duplicates = new DuplicateKeys(text);
  }

  convert(node: unknown, depth: number): Converted {
    this.written++;
    if (depth > MAX_VALUE_NESTING) throw this.error(node, TOO_DEEP);
    if (isAlias(node)) return this.follow(node, node.source, depth);
    const anchor: { node: unknown; result?: Converted } = { node };
    if (isNode(node) && node.anchor) this.anchors.set(node.anchor, anchor);
    anchor.result = this.convertContent(node, depth);
    return anchor.result;
  }

  private follow(alias: unknown, name: string, depth: number): Converted {
    const anchor = this.anchors.get(name);
    if (!anchor) throw this.error(alias, `YAML reads *${name} as an alias, and there is no such anchor.`, QUOTE_STARS);
    if (!anchor.result)
      throw this.error(alias, `The alias *${name} stands inside its own anchor.`, 'Use $ref for recursion.');
    if (depth + anchor.result.height > MAX_VALUE_NESTING) throw this.error(alias, TOO_DEEP);
    this.aliasTargets.set(alias, anchor.node);
    return anchor.result;
  }

  private convertContent(node: unknown, depth: number): Converted {
    if (isMap(node)) return this.convertMap(node, depth);
    if (isSeq(node)) {
      const items = node.items.map((item) => this.convert(item, depth + 1));
      return container(
        items.map(({ value }) => value),
        items,
      );
    }
    const value: unknown = isScalar(node) ? node.value : null;
    if (typeof value === 'bigint') return container(narrowInteger(value), []);
    const isJson = value === null || typeof value !== 'object';
    return container(isJson || !isScalar(node) ? (value as Json) : String(node.source), []);
  }

  private convertMap(map: YAMLMap, depth: number): Converted {
    const object: Record<string, Json> = {};
    const offsets = new Map<string, number>();
    const children: Converted[] = [];
    for (const pair of map.items) {
      const aliased =
        isAlias(pair.key) || (isScalar(pair.key) && pair.key.anchor) ? this.convert(pair.key, depth).value : undefined;
      const key = typeof aliased === 'string' ? aliased : keyText(pair);
      if (key === undefined) throw this.error(pair.key ?? map, 'A key must be plain text.', 'Put it in quotes.');
      const isPlain = isScalar(pair.key) && pair.key.type === 'PLAIN';
      const lookalike = isPlain ? lookalikeHint(key.charAt(0)) : undefined;
      if (lookalike) throw this.error(pair.key, 'A key starts with a character that YAML takes for text.', lookalike);
      const child = this.convert(pair.value, depth + 1);
      children.push(child);
      if (key === '<<' && isPlain) {
        this.merge(object, child.value, pair);
        continue;
      }
      const first = offsets.get(key);
      const offset = offsetOf(pair.key) ?? 0;
      if (first !== undefined) this.duplicates.add(key, first, offset);
      else offsets.set(key, offset);
      setMember(object, key, child.value);
    }
    return container(object, children);
  }

  private merge(object: Record<string, Json>, merged: Json, pair: Pair): void {
    for (const source of isList(merged) ? merged : [merged]) {
      if (!isObject(source)) throw this.error(pair.key, 'A merge key (<<) takes a mapping or a list of mappings.');
      for (const [key, value] of Object.entries(source)) {
        if (!Object.hasOwn(object, key)) setMember(object, key, value);
      }
    }
  }

  private error(node: unknown, message: string, hint?: string): ContentError {
    return errorAt(this.text, offsetOf(node) ?? 0, message, hint);
  }
}

function container(value: Json, children: readonly Converted[]): Converted {
  let size = 1;
  let height = 0;
  for (const child of children) [size, height] = [size + child.size, Math.max(height, child.height + 1)];
  return { value, size, height };
}

function syntaxTree(text: string): unknown {
  // The library's own check for duplicate keys is quadratic.
  const options = { intAsBigInt: true, uniqueKeys: false, merge: false, prettyErrors: false, schema: 'core' };
  const documents = parseAllDocuments(text, options);
  const error = documents.flatMap(({ errors }) => errors)[0];
  if (error?.code === 'RESOURCE_EXHAUSTION') throw errorAt(text, error.pos[0], TOO_DEEP);
  if (error) {
    const around = text.slice(Math.max(0, error.pos[0] - 80), error.pos[1] + 80);
    const hint = /^<{7} /m.test(text) ? 'Resolve the merge conflict.' : (HINTS[error.code] ?? lookalikeHint(around));
    throw errorAt(text, error.pos[0], `Invalid YAML: ${error.message}.`, hint);
  }
  const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.source !== '');
  if (second) throw errorAt(text, second.range[0], 'The file holds more than one YAML document.', 'Give each a file.');
  return first?.contents;
}

function syntaxTreeWithinStack(text: string): unknown {
  try {
    return syntaxTree(text);
  } catch (error) {
    throw error instanceof RangeError ? new ContentError(TOO_DEEP) : error;
  }
}

export function parseYaml(text: string): Parsed {
  try {
    return parseAsWritten(text);
  } catch (error) {
    const repair =
      error instanceof ContentError && /Missing closing/.test(error.message) ? indentQuotedScalars(text) : undefined;
    try {
      if (repair) return { ...parseAsWritten(repair.text), repair };
    } catch {
      // The first error is the one to tell.
    }
    throw error;
  }
}

function parseAsWritten(text: string): Parsed {
  const converter = new Converter(text);
  const tree = syntaxTreeWithinStack(text);
  const { value, size } = converter.convert(tree, 0);
  if (size >= converter.written * MAX_ALIAS_EXPANSION) {
    throw new ContentError(
      `Its aliases expand the YAML past the limit of ${MAX_ALIAS_EXPANSION} times its size.`,
      undefined,
      'Use $ref in their place.',
    );
  }
  return {
    value,
    duplicates: converter.duplicates.errors,
    offsetOf(path) {
      let node = tree;
      let offset = offsetOf(tree) ?? 0;
      for (const segment of path) {
        node = converter.aliasTargets.get(node) ?? node;
        const pair = isMap(node) ? node.items.findLast((item) => keyText(item) === segment) : undefined;
        node = isSeq(node) ? node.items[Number(segment)] : pair?.value;
        offset = offsetOf(pair ? pair.key : node) ?? offset;
      }
      return offset;
    },
  };
}
