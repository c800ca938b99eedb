import { kindsOf } from '../checks/analysis/inferred-constraints.ts';
import { inlinePlan } from '../checks/analysis/validity.ts';
import { bestSwitch, ofKind } from '../checks/dispatch/composition-test.ts';
import { subschema } from '../checks/subschema.ts';
import type { ClassTemplate } from '../emit/emitter.ts';
import { textOf } from '../emit/syntax/code.ts';
import { fillSymbols, symbol } from '../emit/syntax/symbols.ts';
import { ANY, OBJECT, typeNames } from '../ir/kinds.ts';
import type { Subschema } from '../ir/plan.ts';
import { applicatorsWhere, forEachSubschema } from '../keywords/applicators.ts';
import { VALUE_KEYWORDS } from '../keywords/index.ts';
import { type ClassSpec, livesApart } from '../model/class-spec.ts';
import { mayBeAbsent } from '../model/properties.ts';
import { contextOf } from '../schema/graph/context.ts';
import { dispatchOf } from '../schema/graph/discriminator.ts';
import { targetsOf } from '../schema/graph/inheritance.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import type { Constraints, CoreConstraints } from '../schema/keywords/keywords.ts';
import { constraintNames } from '../schema/keywords/keywords.ts';
import { getOrCreate } from '../support/collections.ts';
import { canonical, type Json } from '../support/json.ts';
import { flat } from '../support/text.ts';
import type { LockSection } from './lock-format.ts';
import { encodeStep, packAccessors } from './lock-format.ts';
import { typeText } from './type-text.ts';

/** The lines of one class in the lock file, once the classes have names. */
export type Surface = (pathOf: (node: SchemaNode) => string | undefined) => LockSection;

const APPLICATOR_NAMES = (['one', 'list', 'map', 'patterns'] as const).flatMap((form) =>
  applicatorsWhere(({ holds }) => holds === form),
);

type FactsOf = (node: SchemaNode) => Readonly<Record<string, Json | undefined>>;

/** References are recorded with the schemas that they lead to. */
const CORE_FACTS: Readonly<Record<Exclude<keyof CoreConstraints, 'references'>, FactsOf>> = {
  never: ({ keywords: { never } }) => ({ never }),
  nullable: ({ keywords: { nullable } }) => ({ nullable }),
  closed: ({ keywords: { closed } }) => ({ closed }),
  type: ({ keywords: { type = ANY } }) => ({ type: typeNames(type).join(' ') }),
  filters: ({ keywords }) => ({ filter: keywords.filters?.map(({ name, options }) => ({ ...options, filter: name })) }),
  custom: ({ keywords }) => ({ custom: keywords.custom?.map(({ keyword, php }) => [keyword, php]) }),
  discriminator: (node) => ({ discriminator: dispatchOf(node)?.property }),
};

function factsOf(node: SchemaNode, name: keyof Constraints): readonly (readonly [string, Json | undefined])[] {
  const facts = VALUE_KEYWORDS.get(name)?.facts(node.keywords[name], contextOf(node));
  return facts ?? Object.entries((CORE_FACTS as Partial<Record<string, FactsOf>>)[name]?.(node) ?? {});
}

/** Whether no value can satisfy two of the branches, in which case `oneOf` is as tame as `anyOf`. */
function areExclusive(nodes: readonly SchemaNode[]): boolean {
  const objects = ofKind(
    nodes.map((node) => subschema(node)),
    OBJECT,
  );
  const found = bestSwitch(objects);
  const groups = found ? [...found.cases.map(({ branches }) => branches), found.otherwise] : [objects];
  let seen = 0;
  for (const kinds of nodes.map((node) => kindsOf(node) & ~OBJECT)) {
    if (seen & kinds) return false;
    seen |= kinds;
  }
  return groups.every(({ length }) => length < 2);
}

class Recorder {
  readonly lines: string[] = [];
  readonly classes = new Map<SchemaNode, number>();
  private readonly spec: ClassSpec;
  private readonly seen = new Map<SchemaNode, string>();

  constructor(spec: ClassSpec) {
    this.spec = spec;
  }

  readonly nameOf = (node: SchemaNode): string =>
    textOf(symbol(String(getOrCreate(this.classes, node, () => this.classes.size))));

  add(place: string, fact: string, value: Json | undefined): void {
    if (value !== undefined) this.lines.push(`${place} ${fact} ${canonical(value)}`);
  }

  addSchema(node: SchemaNode, place: string): void {
    const { keywords } = node;
    const before = this.lines.length;
    for (const name of constraintNames(keywords))
      for (const [fact, value] of factsOf(node, name)) this.add(place, fact, value);
    this.add(place, 'default', keywords.default);
    const dispatch = dispatchOf(node);
    if (node.options.tolerant && (dispatch ?? keywords.oneOf ?? keywords.anyOf)) this.add(place, 'tolerant', true);
    else if (keywords.oneOf && !areExclusive(keywords.oneOf)) this.add(place, 'overlaps', true);
    if (this.lines.length === before) this.add(place, 'schema', true);

    const child = (
      schema: SchemaNode | undefined,
      keyword: string,
      step?: string | number,
      isReferenced = false,
    ): void => {
      if (schema)
        this.addChild(
          subschema(schema, isReferenced),
          `${place}/${keyword}${step === undefined ? '' : `/${encodeStep(step)}`}`,
        );
    };
    for (const name of APPLICATOR_NAMES) forEachSubschema(keywords, name, (schema, step) => child(schema, name, step));
    for (const [index, target] of targetsOf(node).entries()) child(target, 'ref', index, true);
    for (const [tag, target] of dispatch?.cases ?? []) child(target, 'mapping', tag, true);
    child(dispatch?.fallback, 'defaultMapping', undefined, true);
  }

  private addChild(schema: Subschema, place: string): void {
    const { node } = schema;
    if (!inlinePlan(schema) && (node === this.spec.node || livesApart(schema, this.spec))) {
      this.lines.push(`${place} uses "${this.nameOf(node)}"`);
    } else if (node.derivation !== undefined && this.seen.has(node)) {
      this.add(place, 'repeats', this.seen.get(node));
    } else {
      this.seen.set(node, place);
      this.addSchema(node, place);
    }
  }
}

export function surfaceOf(spec: ClassSpec, { api }: ClassTemplate): Surface {
  const recorder = new Recorder(spec);
  const { node, properties, isPublic, type } = spec;
  for (const { name, value } of spec.enumeration?.cases ?? []) recorder.add(`:${encodeStep(name)}`, 'case', value);
  recorder.add('#', 'source', node.document.label);
  const reads = isPublic ? ` # reads "${typeText(type, recorder.nameOf)}"\n` : '';
  if (api.readsUndeclared) recorder.lines.push(`# others "${typeText(spec.undeclared.type, recorder.nameOf)}"`);
  for (const method of api.methods) recorder.add('#', 'method', method);
  if (spec.enumeration && spec.isRoot) recorder.add('#', 'method', 'fromJson()');
  if (api.createOrder.length > 0) recorder.add('#', 'create', api.createOrder);
  if (node.keywords.deprecated) recorder.add('#', 'deprecated', true);
  for (const property of properties ?? []) {
    if (property.notes.deprecated) recorder.add(`@${encodeStep(property.key)}`, 'deprecated', true);
    const text = typeText(property.type, recorder.nameOf, mayBeAbsent(property));
    recorder.lines.push(
      `@${encodeStep(property.key)} api "${`${text} ${packAccessors(api.accessors.get(property.key) ?? [])}`.trimEnd()}"`,
    );
  }
  recorder.addSchema(node, '#');
  const head = ` # class "${isPublic ? 'public' : 'internal'}"\n${reads}`;
  const body = flat(` ${[...new Set(recorder.lines)].sort().join('\n ')}\n`);
  const classes = [...recorder.classes.keys()];
  return (pathOf) => {
    const name = pathOf(node) ?? '';
    const named = (text: string): string =>
      fillSymbols(text, (index) => pathOf(classes[Number(index)] ?? node) ?? 'unused');
    return { name, head: name + named(head), body: named(body) };
  };
}
