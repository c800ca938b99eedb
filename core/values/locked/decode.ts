import { planOf } from '../../checks/plan-of.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, OBJECT, STRING } from '../../ir/kinds.ts';
import type { Pattern } from '../../ir/pattern.ts';
import type { Rule } from '../../ir/plan.ts';
import { APPLICATORS, isApplicator } from '../../keywords/applicators.ts';
import type { ValueKeywordName } from '../../keywords/index.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import { blankDocument } from '../../schema/graph/blank-document.ts';
import type { Dispatch } from '../../schema/graph/discriminator.ts';
import type { Resolved } from '../../schema/graph/node.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import type { KeywordsSoFar } from '../../schema/keywords/keyword-readers.ts';
import { KeywordValue } from '../../schema/keywords/keyword-values.ts';
import type { CustomRule, Keywords } from '../../schema/keywords/keywords.ts';
import { getOrCreate } from '../../support/collections.ts';
import { patternOf } from '../patterns.ts';
import type { LockedSchema } from './locked-schema.ts';
import { isCircular, mayBeCopy, partsInPlace, typeOfSchema } from './structure.ts';

/** Stands for what a lock file does not say. The interpreter has no verdict on it. */
function unknownOn(on: Kinds): CustomRule {
  return { keyword: 'unknown', on, php: '', message: '' };
}

let blank: SchemaNode | undefined;

function blankNode(): SchemaNode {
  blank ??= blankDocument().nodeAt('') as SchemaNode;
  return blank;
}

/** A node whose keywords are made when they are first asked for, since schemas lead back to themselves. */
class DecodedNode extends SchemaNode {
  private readonly decode: () => readonly [Keywords, Resolved];
  private decoded: readonly [Keywords, Resolved] | undefined;

  constructor(decode: DecodedNode['decode'], isInherited = false) {
    const { document, site, scope, lifetime } = blankNode();
    super(document, site, scope, isInherited ? { name: 'inherited', keywords: {}, lifetime } : undefined);
    this.decode = decode;
  }

  override get undirected(): Keywords {
    this.decoded ??= this.decode();
    return this.decoded[0];
  }

  override get resolved(): Resolved {
    this.decoded ??= this.decode();
    return this.decoded[1];
  }
}

const REFERENCE: Keywords = { references: [{ keyword: '$ref', text: '' }] };

class LockedValue extends KeywordValue {
  override pattern(key = this.text()): Pattern | undefined {
    return key === undefined ? undefined : patternOf(key);
  }
}

const valueKeywords = new WeakMap<LockedSchema, Keywords>();

/** The keywords that hold no schema, each read by its own reader. */
export function valueKeywordsOf(schema: LockedSchema): Keywords {
  return getOrCreate(valueKeywords, schema, () => {
    const node = blankNode();
    const keywords: KeywordsSoFar = {};
    for (const name of schema.facts.keys()) {
      const keyword = VALUE_KEYWORDS.get(name);
      if (!keyword) continue;
      const values = schema.values(name);
      const written =
        keyword.fromFacts?.(values) ?? (typeof keyword.compare === 'string' ? values : (values[0] ?? null));
      const context = { schema: { [name]: written }, dialect: node.site.resource.dialect, keywords };
      const read = keyword.read(new LockedValue(node, [name], written, []), context);
      if (read !== undefined) Object.assign(keywords, { [name]: read });
    }
    return keywords as Keywords;
  });
}

function applicatorsOf(schema: LockedSchema): KeywordsSoFar {
  const entries = [...schema.links.keys()].filter(isApplicator).map((name) => {
    const held = [...schema.children(name)].map(([key, child]) => [key, nodeOf(child)] as const);
    const forms = {
      one: () => held[0]?.[1],
      list: () => held.sort(([left], [right]) => Number(left) - Number(right)).map(([, node]) => node),
      map: () => new Map(held),
      patterns: () =>
        held.flatMap(([text, node]) => [patternOf(text) ?? []].flat().map((pattern) => ({ pattern, schema: node }))),
    };
    return [name, forms[APPLICATORS[name].holds]()];
  });
  return Object.fromEntries(entries);
}

/** Whether the lines leave open what a choice makes of an object. */
function isChoiceOpen(schema: LockedSchema): boolean {
  // They lack the tags that a tolerant choice goes by.
  if (schema.facts.has('tolerant')) return true;
  return schema.facts.has('discriminator') && schema.list('oneOf', 'anyOf').some(mayBeCopy);
}

function withChoice(schema: LockedSchema, keywords: KeywordsSoFar): Dispatch | undefined {
  const property = schema.value('discriminator');
  const keyword = keywords.oneOf ? 'oneOf' : keywords.anyOf && 'anyOf';
  const open = isChoiceOpen(schema)
    ? blankNode().implied('open', { type: OBJECT, custom: [unknownOn(OBJECT)] })
    : undefined;
  const mapped = schema.list('mapping');
  if (keyword && open) {
    const others = blankNode().implied('others', {
      type: ANY & ~OBJECT,
      [schema.facts.has('tolerant') ? 'anyOf' : keyword]: keywords[keyword],
    });
    keywords[keyword] = [open, others];
  } else if (keyword) {
    // A component has a case, by its name if by no other.
    keywords[keyword] = schema
      .list(keyword)
      .map((branch) =>
        mapped.includes(branch)
          ? new DecodedNode(() => [REFERENCE, { targets: [nodeOf(branch)], dispatch: undefined }])
          : nodeOf(branch),
      );
  }
  if (typeof property !== 'string') return undefined;
  const fallback = schema.child('defaultMapping');
  const cases = new Map([...schema.children('mapping')].map(([tag, target]) => [tag, nodeOf(target)]));
  keywords.discriminator = { property, mapping: new Map(), defaultMapping: undefined };
  return { property, cases, fallback: fallback ? nodeOf(fallback) : open, keyword, problems: [] };
}

function decode(schema: LockedSchema): [Keywords, Resolved] {
  const { facts } = schema;
  const type = typeOfSchema(schema);
  const plain: Keywords = { ...(type !== ANY && { type }), ...(facts.has('nullable') && { nullable: true }) };
  // A filter changes the value before any rule sees it, and a circle has no verdict.
  if (facts.has('filter') || isCircular(schema))
    return [
      { ...plain, custom: [unknownOn(ANY)] },
      { targets: [], dispatch: undefined },
    ];
  const targets = schema.list('ref').map(nodeOf);
  const keywords: KeywordsSoFar = {
    ...plain,
    ...valueKeywordsOf(schema),
    ...applicatorsOf(schema),
    ...(targets.length > 0 && REFERENCE),
  };
  const unknown = schema.rules.filter((rule) => !isKnownRule(rule)).map(() => unknownOn(ANY));
  if (facts.has('closed')) keywords.closed = true;
  if (facts.has('formatRule')) {
    delete keywords.format;
    unknown.push(unknownOn(STRING));
  }
  // Whether `contains` evaluates an item depends on the draft.
  if (keywords.unevaluatedItems && partsInPlace(schema).some(({ links }) => links.has('contains')))
    keywords.unevaluatedItems = blankNode().implied('either', {
      anyOf: [keywords.unevaluatedItems, blankNode().implied('open', { custom: [unknownOn(ANY)] })],
    });
  if (unknown.length > 0) keywords.custom = unknown;
  const dispatch = withChoice(schema, keywords);
  return [keywords as Keywords, { targets, dispatch }];
}

/** These are read together with the schemas that they belong to. */
export const STRUCTURAL: ReadonlySet<string> = new Set([
  'nullable',
  'overlaps',
  'tolerant',
  'discriminator',
  'closed',
  'formatRule',
]);

function isKnownRule(rule: string): boolean {
  return rule === 'type' || rule === 'never' || STRUCTURAL.has(rule) || VALUE_KEYWORDS.has(rule);
}

const nodes = new WeakMap<LockedSchema, SchemaNode>();

/** The schema of a lock file as a node, which the planners take as they do any other. */
export function nodeOf(schema: LockedSchema): SchemaNode {
  return getOrCreate(nodes, schema, () => new DecodedNode(() => decode(schema), schema.facts.has('inherited')));
}

const ownRules = new WeakMap<LockedSchema, Map<string, readonly Rule[]>>();

/** The rules of one keyword that holds no schema, as if it stood alone. */
export function rulesOf(schema: LockedSchema, name: string): readonly Rule[] {
  return getOrCreate(
    getOrCreate(ownRules, schema, () => new Map()),
    name,
    () => {
      const value = valueKeywordsOf(schema)[name as ValueKeywordName];
      return value === undefined ? [] : planOf(blankNode().implied(name, { [name]: value })).rules;
    },
  );
}
