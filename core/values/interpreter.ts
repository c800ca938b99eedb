import { planOf } from '../checks/plan-of.ts';
import { kindOf } from '../ir/kinds.ts';
import type { Measure, Operator, Predicate, Rule, Subschema } from '../ir/plan.ts';
import type { Tag } from '../ir/tag-sets.ts';
import type { BuiltInFormat } from '../keywords/format.ts';
import { hasFormat } from '../keywords/format.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { getOrCreate } from '../support/collections.ts';
import { canonical, entriesOf, isList, isScalar, type Json, type JsonNumber, member } from '../support/json.ts';
import { spend } from './budget.ts';
import { patternMatches } from './patterns.ts';
import type { Verdict } from './verdict.ts';
import { allHold, anyHolds, countIsWithin, depending, negated } from './verdict.ts';

export function compares(left: JsonNumber, operator: Operator, right: JsonNumber): boolean {
  return { '<': left < right, '<=': left <= right, '>': left > right, '>=': left >= right }[operator];
}

export function sizeOf(value: Json, measure: Measure): JsonNumber {
  if (measure === 'value') return value as JsonNumber;
  if (measure === 'bytes') return Buffer.byteLength(value as string);
  return measure === 'length' ? [...(value as string)].length : Object.keys(value as object).length;
}

interface Loop {
  readonly key: Json;
  readonly flags: readonly Verdict[];
}

const MAX_DEPTH = 200;

const listedTexts = new WeakMap<readonly Json[], ReadonlySet<string>>();

/** Runs plans at generation time: on the values that schemas hold themselves, and on the witnesses of changes. */
export class Interpreter {
  private readonly verdicts = new WeakMap<object, Map<SchemaNode, Verdict>>();
  private readonly judges: (format: BuiltInFormat) => boolean;
  private scalarVerdicts: { readonly value: Json; readonly known: Map<SchemaNode, Verdict> } | undefined;
  private depth = 0;

  /** A format that it does not judge has no verdict. */
  constructor(judges: Interpreter['judges'] = () => true) {
    this.judges = judges;
  }

  accepts(node: SchemaNode, value: Json): Verdict {
    if (this.depth >= MAX_DEPTH) return undefined;
    return getOrCreate(this.knownFor(value), node, () => {
      const { kinds, rules } = planOf(node);
      if (!(kinds & kindOf(value))) return false;
      spend(1 + rules.length + (isScalar(value) ? 0 : 2 * Object.keys(value).length));
      // A filter changes the value before any rule sees it.
      if (node.keywords.filters) return undefined;
      this.depth++;
      try {
        return allHold(rules, (rule) => this.follows(rule, value));
      } finally {
        this.depth--;
      }
    });
  }

  follows(rule: Rule, value: Json): Verdict {
    if (!(rule.on & kindOf(value))) return true;
    const fits = (schema: Subschema | undefined, part: Json): Verdict => !schema || this.accepts(schema.node, part);
    const entries = (): [string | number, Json][] => (isList(value) ? [...value.entries()] : entriesOf(value));
    switch (rule.do) {
      case 'assert':
        return this.holds(rule.predicate, value);
      case 'apply':
        return fits(rule.schema, value);
      case 'keys':
        return allHold(entries(), ([key]) => fits(rule.schema, key));
      case 'elements':
        return allHold(entries(), ([index, item]) => fits(rule.prefix[Number(index)] ?? rule.rest, item));
      case 'members':
        return allHold(entriesOf(value), ([key, part]) => {
          const matches = rule.patterns.map(({ pattern, schema }) => [patternMatches(pattern, key), schema] as const);
          const isAdditional = !rule.properties.has(key) && allHold(matches, ([isMatch]) => negated(isMatch));
          const all = [[true, rule.properties.get(key)], ...matches, [isAdditional, rule.additional]] as const;
          return allHold(all, ([applies, schema]) =>
            depending(
              applies,
              () => fits(schema, part),
              () => true,
            ),
          );
        });
      case 'remainder': {
        const flags: Verdict[] = [];
        for (const predicate of rule.flags) flags.push(this.holds(predicate, value, { key: null, flags }));
        return allHold(entries(), ([key, part]) =>
          depending(
            this.holds(rule.isEvaluated, part, { key, flags }),
            () => true,
            () => fits(rule.schema, part),
          ),
        );
      }
    }
  }

  /** Several routes may lead one value to one schema. Of the scalars, only the last is still being judged. */
  private knownFor(value: Json): Map<SchemaNode, Verdict> {
    if (!isScalar(value)) return getOrCreate(this.verdicts, value, () => new Map());
    if (this.scalarVerdicts?.value !== value) this.scalarVerdicts = { value, known: new Map() };
    return this.scalarVerdicts.known;
  }

  private holds(predicate: Predicate, value: Json, loop?: Loop): Verdict {
    const holds = (part: Predicate): Verdict => this.holds(part, value, loop);
    switch (predicate.is) {
      case 'constant':
        return predicate.value;
      case 'kind':
        return (kindOf(value) & predicate.kinds) !== 0;
      case 'compare':
        return compares(sizeOf(value, predicate.measure), predicate.operator, predicate.limit);
      case 'expression':
        return predicate.holds(value);
      case 'match':
        return patternMatches(predicate.pattern, value as string);
      case 'format':
        return this.judges(predicate.name) ? hasFormat(predicate.name, value as string) : undefined;
      case 'among':
        return getOrCreate(listedTexts, predicate.values, () => new Set(predicate.values.map(canonical))).has(
          canonical(value),
        );
      case 'custom':
      case 'call':
        return undefined;
      case 'has':
        return member(value, predicate.key) !== undefined;
      case 'valid':
        return this.accepts(predicate.schema.node, value);
      case 'contains': {
        const verdicts = (value as Json[]).map((item) => this.accepts(predicate.schema.node, item));
        return countIsWithin(verdicts, predicate.min, predicate.max ?? Infinity);
      }
      case 'not':
        return negated(holds(predicate.predicate));
      case 'all':
        return allHold(predicate.predicates, holds);
      case 'any':
        return anyHolds(predicate.predicates, holds);
      case 'one':
        return countIsWithin(predicate.predicates.map(holds), 1, 1);
      case 'if':
        return depending(
          holds(predicate.condition),
          () => holds(predicate.then),
          () => holds(predicate.else),
        );
      case 'tagged':
        return holds(
          predicate.cases.find(({ tags }) => tags.includes(member(value, predicate.key) as Tag))?.predicate ??
            predicate.otherwise,
        );
      case 'place':
        return this.holds(predicate.predicate, loop?.key ?? null);
      case 'flag':
        return loop?.flags[predicate.index];
    }
  }
}

/** Releases have let a default or a listed value pass that lacks any format but a date's. */
export type CheckedFormats = 'dates' | 'all';

/** Whether the schema surely rejects a value that a schema holds. */
export function rejects(node: SchemaNode, value: Json, formats: CheckedFormats = 'dates'): boolean {
  const judges = (name: BuiltInFormat): boolean => formats === 'all' || name === 'date' || name === 'date-time';
  return new Interpreter(judges).accepts(node, value) === false;
}
