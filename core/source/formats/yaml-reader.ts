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
import { ContentError, detached, errorAt, lookalikeHint } from './syntax.ts';
import type { Entry, Outline, OutlinedYaml, Repeat } from './yaml-outline.ts';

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
  return detached(typeof key.value === 'string' ? key.value : (key.source ?? String(key.value)));
}

interface Converted {
  readonly value: Json;
  /** The number of values, and the height, with aliases expanded. */
  readonly size: number;
  readonly height: number;
  readonly outline?: Outline | undefined;
}

interface Anchor {
  /** Its index in `links`. */
  readonly link: number;
  result?: Converted;
}

const COLON_AFTER_KEY = / *:/y;

/** Turns the syntax tree into JSON data. An alias shares its anchor's value, so nothing is expanded in memory. */
class Converter {
  written = 0;
  readonly links: number[] = [];
  readonly repeats: Repeat[] = [];
  private readonly anchors = new Map<string, Anchor>();
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** `base` is the offset of the entry whose value the node is. */
  convert(node: unknown, depth: number, base: number): Converted {
    this.written++;
    if (depth > MAX_VALUE_NESTING) throw this.error(node, TOO_DEEP);
    if (isAlias(node)) {
      this.links.push(base);
      return this.follow(node, node.source, depth);
    }
    if (!isNode(node) || !node.anchor) return this.convertContent(node, depth, base);
    const anchor: Anchor = { link: this.links.push(base) - 1 };
    this.anchors.set(node.anchor, anchor);
    anchor.result = this.convertContent(node, depth, base);
    return anchor.result;
  }

  private follow(alias: unknown, name: string, depth: number): Converted {
    const anchor = this.anchors.get(name);
    if (!anchor) throw this.error(alias, `YAML reads *${name} as an alias, and there is no such anchor.`, QUOTE_STARS);
    if (!anchor.result)
      throw this.error(alias, `The alias *${name} stands inside its own anchor.`, 'Use $ref for recursion.');
    const { height, outline } = anchor.result;
    if (depth + height > MAX_VALUE_NESTING) throw this.error(alias, TOO_DEEP);
    return { ...anchor.result, outline: outline && { entries: outline.entries, anchor: anchor.link } };
  }

  private convertContent(node: unknown, depth: number, base: number): Converted {
    if (isMap(node)) return this.convertMap(node, depth, base);
    if (isSeq(node)) return this.convertList(node.items, depth, base);
    const value: unknown = isScalar(node) ? node.value : null;
    if (typeof value === 'bigint') return container(narrowInteger(value), []);
    if (typeof value === 'string') return container(detached(value), []);
    const isJson = value === null || typeof value !== 'object';
    return container(isJson || !isScalar(node) ? (value as Json) : detached(String(node.source)), []);
  }

  private convertList(nodes: readonly unknown[], depth: number, base: number): Converted {
    const entries: Entry[] = [];
    const items = nodes.map((node, index) => {
      const offset = offsetOf(node) ?? base;
      const item = this.convert(node, depth + 1, offset);
      entries.push({ key: String(index), offset: offset - base, inner: item.outline });
      return item;
    });
    const values = items.map(({ value }) => value);
    return container(values, items, { entries });
  }

  private convertMap(map: YAMLMap, depth: number, base: number): Converted {
    const object: Record<string, Json> = {};
    const offsets = new Map<string, number>();
    const children: Converted[] = [];
    const entries: Entry[] = [];
    for (const pair of map.items) {
      const offset = offsetOf(pair.key) ?? base;
      const isLinked = isAlias(pair.key) || (isScalar(pair.key) && pair.key.anchor);
      const aliased = isLinked ? this.convert(pair.key, depth, offset).value : undefined;
      const key = typeof aliased === 'string' ? aliased : keyText(pair);
      if (key === undefined) throw this.error(pair.key ?? map, 'A key must be plain text.', 'Put it in quotes.');
      const isPlain = isScalar(pair.key) && pair.key.type === 'PLAIN';
      const lookalike = isPlain ? lookalikeHint(key.charAt(0)) : undefined;
      if (lookalike) throw this.error(pair.key, 'A key starts with a character that YAML takes for text.', lookalike);
      const child = this.convert(pair.value, depth + 1, offset);
      children.push(child);
      entries.push({ key, offset: offset - base, inner: child.outline });
      if (key === '<<' && isPlain) {
        this.merge(object, child.value, pair);
        continue;
      }
      const firstOffset = offsets.get(key);
      if (firstOffset !== undefined) this.repeats.push({ key, firstOffset, offset });
      else offsets.set(key, offset);
      setMember(object, key, child.value);
    }
    return container(object, children, { entries, indent: this.indentOf(map) });
  }

  private indentOf({ flow, anchor, tag, items }: YAMLMap): number | undefined {
    if (flow || anchor || tag) return undefined;
    const [first, ...others] = items.map(({ key }) => this.indentOfKey(key));
    return others.every((indent) => indent === first) ? first : undefined;
  }

  /** Only for a key that has nothing but spaces before it on its line, and its colon after it. */
  private indentOfKey(key: unknown): number | undefined {
    if (!isScalar(key) || !key.range || key.range[0] === key.range[1]) return undefined;
    const [start, end] = key.range;
    let line = start;
    while (this.text[line - 1] === ' ') line--;
    COLON_AFTER_KEY.lastIndex = end;
    return (line === 0 || this.text[line - 1] === '\n') && COLON_AFTER_KEY.test(this.text) ? start - line : undefined;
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

function container(value: Json, children: readonly Converted[], outline?: Outline): Converted {
  let size = 1;
  let height = 0;
  for (const child of children) [size, height] = [size + child.size, Math.max(height, child.height + 1)];
  return { value, size, height, outline };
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

export function expandsTooFar({ written, expanded }: OutlinedYaml): boolean {
  return expanded >= written * MAX_ALIAS_EXPANSION;
}

export function readYaml(text: string, outerDepth = 0): OutlinedYaml {
  const converter = new Converter(text);
  const tree = syntaxTreeWithinStack(text);
  const offset = offsetOf(tree) ?? 0;
  const { value, size, outline } = converter.convert(tree, outerDepth, offset);
  const { links, repeats, written } = converter;
  const yaml = { text, value, root: { key: '', offset, inner: outline }, links, repeats, written, expanded: size };
  if (expandsTooFar(yaml)) {
    throw new ContentError(
      `Its aliases expand the YAML past the limit of ${MAX_ALIAS_EXPANSION} times its size.`,
      undefined,
      'Use $ref in their place.',
    );
  }
  return yaml;
}
