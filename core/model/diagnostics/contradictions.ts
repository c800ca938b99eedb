import { inferredFrom } from '../../checks/analysis/inferred-constraints.ts';
import { ANY, FRACTION, type Kinds, kindOf, NONE, OBJECT, typeNames } from '../../ir/kinds.ts';
import type { Measure } from '../../ir/plan.ts';
import { BOUNDS, MEASURED } from '../../keywords/bounds.ts';
import { conjunctsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { flatMapped, isDefined } from '../../support/collections.ts';
import { isInteger } from '../../support/decimal.ts';
import { type JsonNumber, preview } from '../../support/json.ts';
import { appendPointer, isWithin } from '../../support/pointer.ts';
import { describePlace, type Place, type Problem } from '../../support/problem.ts';
import { rejects } from '../../values/interpreter.ts';
import { patternMatches } from '../../values/patterns.ts';

interface Claim extends Place {
  readonly text: string;
}

const HARMLESS: ReadonlySet<string> = new Set(['type', 'nullable', 'format', 'pattern', 'items']);

const BOUND_NAMES: ReadonlySet<string> = new Set(BOUNDS.map(([name]) => name));

type Clash = readonly [Claim, Claim];

function claim({ document, pointer }: SchemaNode, keyword: string, text: string): Claim {
  return { document, pointer: appendPointer(pointer, keyword), text };
}

function isDeliberate({ keywords }: SchemaNode): boolean {
  return (
    keywords.never === true ||
    (keywords.not !== undefined && constraintNames(unwrap(keywords.not).keywords).length === 0)
  );
}

function typeClaim(node: SchemaNode): Claim {
  return claim(node, 'type', `the type ${typeNames(node.keywords.type ?? ANY).join(' or ')}`);
}

function typeClash(parts: readonly SchemaNode[]): Clash | undefined {
  const typed = parts.filter(({ keywords }) => keywords.type !== undefined);
  let kinds = ANY;
  for (const [index, part] of typed.entries()) {
    const own = part.keywords.type ?? ANY;
    const rival = typed.slice(0, kinds & own ? 0 : index).find(({ keywords }) => !((keywords.type ?? ANY) & own));
    if (!(kinds & own)) return [typeClaim(part), typeClaim(rival ?? typed[index - 1] ?? part)];
    kinds &= own;
  }
  return undefined;
}

function valueClash(parts: readonly SchemaNode[]): Clash | undefined {
  const lister = parts.find(({ keywords }) => keywords.enum?.length || keywords.const !== undefined);
  if (!lister) return undefined;
  const { const: only, enum: listed = [] } = lister.keywords;
  const values = only === undefined ? listed : [only];
  const rival = parts.find((part) => values.every((value) => rejects(part, value)));
  if (!rival) return undefined;
  const own = claim(
    lister,
    only === undefined ? 'enum' : 'const',
    only === undefined ? `every value of "enum"` : preview(only),
  );
  const isByType = values.every((value) => !(kindOf(value) & (rival.keywords.type ?? ANY)));
  const { const: other, enum: others } = rival.keywords;
  if (isByType) return [own, typeClaim(rival)];
  if (rival !== lister && other !== undefined) return [own, claim(rival, 'const', preview(other))];
  return [
    own,
    rival !== lister && others
      ? claim(rival, 'enum', 'the "enum"')
      : { document: rival.document, pointer: rival.pointer, text: 'the rules' },
  ];
}

function boundClash(parts: readonly SchemaNode[], measure: Measure, kinds: Kinds): Clash | undefined {
  if (!parts.some(({ keywords }) => Object.keys(keywords).some((name) => BOUND_NAMES.has(name)))) return undefined;
  const bounds = flatMapped(parts, (part) =>
    flatMapped(BOUNDS, ([name, measured, operator]) => {
      const limit = measured === measure ? part.keywords[name] : undefined;
      return limit === undefined ? [] : [{ operator, limit, claim: claim(part, name, `"${name}": ${limit}`) }];
    }),
  );
  const next = (limit: JsonNumber): JsonNumber => (typeof limit === 'bigint' ? limit + 1n : Math.floor(limit) + 1);
  for (const low of bounds.filter(({ operator }) => operator[0] === '>')) {
    const isWhole = !(kinds & FRACTION);
    const least = !isWhole ? low.limit : low.operator === '>' || !isInteger(low.limit) ? next(low.limit) : low.limit;
    const isOpen = !isWhole && low.operator === '>';
    const high = bounds.find(
      ({ operator, limit }) => operator[0] === '<' && (isOpen || operator === '<' ? least >= limit : least > limit),
    );
    if (high) return [low.claim, high.claim];
  }
  return undefined;
}

function forbids({ keywords }: SchemaNode, key: string): boolean {
  return (
    keywords.additionalProperties?.keywords.never === true &&
    !keywords.properties?.has(key) &&
    !keywords.patternProperties?.some(({ pattern }) => patternMatches(pattern, key))
  );
}

function closingClaim(node: SchemaNode): Claim {
  return claim(node, 'additionalProperties', '"additionalProperties": false');
}

function requiredClash(parts: readonly SchemaNode[]): Clash | undefined {
  const closed = parts.filter(({ keywords }) => keywords.additionalProperties?.keywords.never);
  for (const part of closed.length > 0 ? parts : []) {
    for (const key of part.keywords.required ?? []) {
      const rival = closed.find((other) => forbids(other, key));
      if (rival) return [claim(part, 'required', `the required property ${preview(key)}`), closingClaim(rival)];
    }
  }
  return undefined;
}

function contradiction(subject: string, [first, second]: Clash, hint = 'Change one of the two.'): Problem {
  return {
    category: 'contradiction',
    message: `No value can satisfy ${subject}: ${first.text} conflicts with ${second.text} at ${describePlace(second)}.`,
    hint,
    at: { document: first.document, pointer: first.pointer },
  };
}

function isWrittenIn(part: Place, node: SchemaNode): boolean {
  return part.document === node.document && isWithin(part.pointer, node.pointer);
}

/** A schema that adds a property to one that is closed. To close a schema that it extends is a choice, not a fault. */
export function futileExtension(node: SchemaNode): Problem | undefined {
  const parts = conjunctsOf(node);
  const parents = parts.filter(
    (part) => part.keywords.additionalProperties?.keywords.never && !isWrittenIn(part, node),
  );
  for (const part of parents.length > 0 ? parts.filter((own) => isWrittenIn(own, node)) : []) {
    for (const [key, { document, pointer, keywords }] of part.keywords.properties ?? []) {
      const rival = keywords.never ? undefined : parents.find((parent) => forbids(parent, key));
      if (!rival) continue;
      const hint = 'Take "additionalProperties" off the schema that this one extends.';
      return contradiction(
        `the property ${preview(key)}`,
        [{ document, pointer, text: 'its declaration' }, closingClaim(rival)],
        hint,
      );
    }
  }
  return undefined;
}

/** Two rules that no value can satisfy together, unless the schema says outright that none shall. */
export function contradictionIn(node: SchemaNode, subject?: string): Problem | undefined {
  const parts = conjunctsOf(node);
  if (parts.length === 1 && constraintNames(node.keywords).every((name) => HARMLESS.has(name))) return undefined;
  if (parts.some((part) => isDeliberate(part) || part.keywords.nullable)) return undefined;
  let { kinds } = inferredFrom(node);
  const isPlainList =
    parts.length === 1 && constraintNames(node.keywords).every((name) => name === 'type' || name === 'enum');
  if (isPlainList && kinds !== NONE) return undefined;
  const clashes = kinds === NONE ? [typeClash(parts) ?? valueClash(parts)] : [valueClash(parts)];
  if (clashes[0]) kinds = NONE;
  const ruleOut = (ruled: Kinds, clash: Clash | undefined): void => {
    if (clash) kinds &= ~ruled;
    clashes.push(clash);
  };
  for (const [measure, measured] of Object.entries(MEASURED)) {
    if (kinds & measured) ruleOut(measured, boundClash(parts, measure as Measure, kinds & measured));
  }
  if (kinds & OBJECT) ruleOut(OBJECT, requiredClash(parts));
  const clash = kinds === NONE ? clashes.find(isDefined) : undefined;
  const empty = parts.find(({ keywords }) => keywords.enum?.length === 0);
  if (empty) {
    return {
      // Releases have let it pass where nothing else conflicts.
      category: clash ? 'contradiction' : 'advice',
      message: `No value can satisfy ${subject ?? 'this schema'}: its "enum" is empty.`,
      hint: 'List the values, or remove the keyword.',
      at: { document: empty.document, pointer: appendPointer(empty.pointer, 'enum') },
    };
  }
  if (!clash) return undefined;
  return contradiction(
    subject ?? (isWrittenIn(clash[0], node) ? 'this schema' : `the schema at ${describePlace(node)}`),
    clash,
  );
}
