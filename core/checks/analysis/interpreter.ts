import { kindOf } from '../../ir/kinds.ts';
import type { Pattern } from '../../ir/pattern.ts';
import type { Measure, Operator, Predicate, Rule, Subschema } from '../../ir/plan.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import { hasFormat } from '../../keywords/format.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { getOrCreate } from '../../support/collections.ts';
import { canonical, entriesOf, isList, type Json, type JsonNumber, member } from '../../support/json.ts';
import { planOf } from '../plan-of.ts';

export function compares(left: JsonNumber, operator: Operator, right: JsonNumber): boolean {
  return { '<': left < right, '<=': left <= right, '>': left > right, '>=': left >= right }[operator];
}

export function sizeOf(value: Json, measure: Measure): JsonNumber {
  if (measure === 'value') return value as JsonNumber;
  if (measure === 'bytes') return Buffer.byteLength(value as string);
  return measure === 'length' ? [...(value as string)].length : Object.keys(value as object).length;
}

export function patternMatches({ source }: Pattern, text: string): boolean {
  return new RegExp(source, 'u').test(text);
}

interface Loop {
  readonly key: Json;
  readonly flags: readonly boolean[];
}

/** Thrown where only generated code can tell, or where telling would take too long. */
class Undecided {}

const MAX_DEPTH = 200;

/** Runs plans at generation time, on the values that schemas hold themselves. */
class Interpreter {
  private readonly verdicts = new Map<SchemaNode, Map<Json, boolean>>();
  private readonly counts: (format: string) => boolean;
  private depth = 0;

  constructor(counts: Interpreter['counts']) {
    this.counts = counts;
  }

  accepts(node: SchemaNode, value: Json): boolean {
    return getOrCreate(
      getOrCreate(this.verdicts, node, () => new Map()),
      value,
      () => {
        if (++this.depth > MAX_DEPTH) throw new Undecided();
        const [{ kinds, rules }, kind] = [planOf(node), kindOf(value)];
        const verdict =
          (kinds & kind) !== 0 &&
          (node.keywords.filters !== undefined ||
            rules.every((rule) => !(rule.on & kind) || this.follows(rule, value)));
        this.depth--;
        return verdict;
      },
    );
  }

  private follows(rule: Rule, value: Json): boolean {
    const fits = (schema: Subschema | undefined, part: Json): boolean => !schema || this.accepts(schema.node, part);
    const entries: [string | number, Json][] = isList(value) ? [...value.entries()] : entriesOf(value);
    switch (rule.do) {
      case 'assert':
        return this.holds(rule.predicate, value);
      case 'apply':
        return fits(rule.schema, value);
      case 'keys':
        return entries.every(([key]) => fits(rule.schema, key));
      case 'elements':
        return entries.every(([index, item]) => fits(rule.prefix[Number(index)] ?? rule.rest, item));
      case 'members':
        return entriesOf(value).every(([key, part]) => {
          const matched = rule.patterns
            .filter(({ pattern }) => patternMatches(pattern, key))
            .map(({ schema }) => schema);
          const declared = rule.properties.get(key) ?? (matched.length > 0 ? undefined : rule.additional);
          return [declared, ...matched].every((schema) => fits(schema, part));
        });
      case 'remainder': {
        const flags: boolean[] = [];
        for (const predicate of rule.flags) flags.push(this.holds(predicate, value, { key: null, flags }));
        return entries.every(
          ([key, part]) => this.holds(rule.isEvaluated, part, { key, flags }) || fits(rule.schema, part),
        );
      }
    }
  }

  private holds(predicate: Predicate, value: Json, loop?: Loop): boolean {
    const holds = (part: Predicate): boolean => this.holds(part, value, loop);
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
        return !this.counts(predicate.name) || hasFormat(predicate.name, value as string) !== false;
      case 'among':
        return predicate.values.includes(value) || predicate.values.map(canonical).includes(canonical(value));
      case 'custom':
        return true;
      case 'has':
        return member(value, predicate.key) !== undefined;
      case 'valid':
        return this.accepts(predicate.schema.node, value);
      case 'contains': {
        const { length } = (value as Json[]).filter((item) => this.accepts(predicate.schema.node, item));
        return length >= predicate.min && length <= (predicate.max ?? length);
      }
      case 'not':
        return !holds(predicate.predicate);
      case 'all':
        return predicate.predicates.every(holds);
      case 'any':
        return predicate.predicates.some(holds);
      case 'one':
        return predicate.predicates.filter(holds).length === 1;
      case 'if':
        return holds(holds(predicate.condition) ? predicate.then : predicate.else);
      case 'tagged':
        return holds(
          predicate.cases.find(({ tags }) => tags.includes(member(value, predicate.key) as Tag))?.predicate ??
            predicate.otherwise,
        );
      case 'place':
        return this.holds(predicate.predicate, loop?.key ?? null);
      case 'flag':
        return loop?.flags[predicate.index] ?? false;
    }
  }
}

/** Releases have let a default or a listed value pass that lacks any format but a date's. */
export type CheckedFormats = 'dates' | 'all';

/** Whether the schema accepts the value. What only generated code can check, such as a filter, is taken to pass. */
export function accepts(node: SchemaNode, value: Json, formats: CheckedFormats = 'dates'): boolean | undefined {
  const counts = (name: string): boolean =>
    name === 'date' || name === 'date-time' || (formats === 'all' && !node.options.formats.has(name));
  try {
    return new Interpreter(counts).accepts(node, value);
  } catch (error) {
    // A pattern may name a script that this version of Node does not know.
    if (error instanceof Undecided || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
