import { kindsOf } from '../checks/analysis/inferred-constraints.ts';
import { inlinePlan } from '../checks/analysis/validity.ts';
import { bestSwitch, ofKind } from '../checks/dispatch/composition-test.ts';
import { subschema } from '../checks/subschema.ts';
import { textOf } from '../emit/syntax/code.ts';
import { fillSymbols, symbol } from '../emit/syntax/symbols.ts';
import { ANY, OBJECT, typeNames } from '../ir/kinds.ts';
import type { Subschema } from '../ir/plan.ts';
import { applicatorsWhere, forEachSubschema } from '../keywords/applicators.ts';
import { VALUE_KEYWORDS } from '../keywords/index.ts';
import { accessorsOf, createOrderOf, readsUndeclared } from '../model/declarations/api.ts';
import type { Declaration, EnumDeclaration, ModelDeclaration } from '../model/declarations/declaration.ts';
import type { DeclarationId } from '../model/declarations/ids.ts';
import { schemaBehind } from '../model/declarations/ids.ts';
import { hasOwnDeclaration } from '../model/declarations/ownership.ts';
import { mayBeAbsent } from '../model/properties.ts';
import { UNKNOWN } from '../model/types/value-type.ts';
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
export type Surface = (pathOf: (id: DeclarationId) => string | undefined) => LockSection;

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
  private readonly seen = new Map<SchemaNode, string>();

  private readonly declaration: Declaration;

  constructor(declaration: Declaration) {
    this.declaration = declaration;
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
    if (!inlinePlan(schema) && hasOwnDeclaration(schema, this.declaration)) {
      this.lines.push(`${place} uses "${this.nameOf(node)}"`);
    } else if (node.derivation !== undefined && this.seen.has(node)) {
      this.add(place, 'repeats', this.seen.get(node));
    } else {
      this.seen.set(node, place);
      this.addSchema(node, place);
    }
  }
}

function recordModel(model: ModelDeclaration, recorder: Recorder): void {
  if (readsUndeclared(model)) recorder.lines.push(`# others "${typeText(model.undeclared.type, recorder.nameOf)}"`);
  for (const method of model.methods) recorder.add('#', 'method', method);
  const createOrder = createOrderOf(model);
  if (createOrder.length > 0) recorder.add('#', 'create', createOrder);
  for (const property of model.properties) {
    const place = `@${encodeStep(property.key)}`;
    if (property.notes.deprecated) recorder.add(place, 'deprecated', true);
    const type = typeText(property.type, recorder.nameOf, mayBeAbsent(property));
    recorder.lines.push(`${place} api "${type} ${packAccessors(accessorsOf(property, model.id.options))}"`);
  }
}

function recordEnum({ enumeration, isRoot }: EnumDeclaration, recorder: Recorder): void {
  for (const { name, value } of enumeration.cases) recorder.add(`:${encodeStep(name)}`, 'case', value);
  if (isRoot) recorder.add('#', 'method', 'fromJson()');
}

export function surfaceOf(declaration: Declaration): Surface {
  const { id, isPublic } = declaration;
  const own = declaration.kind === 'interface' ? undefined : declaration;
  const recorder = new Recorder(declaration);
  recorder.add('#', 'source', schemaBehind(id).document.label);
  const reads = isPublic ? ` # reads "${typeText(own?.type ?? UNKNOWN, recorder.nameOf)}"\n` : '';
  if (own?.kind === 'model') recordModel(own, recorder);
  if (own?.kind === 'enum') recordEnum(own, recorder);
  if (own?.id.keywords.deprecated) recorder.add('#', 'deprecated', true);
  if (own) recorder.addSchema(own.id, '#');
  else recorder.add('#', 'schema', true);
  const head = ` # class "${isPublic ? 'public' : 'internal'}"\n${reads}`;
  const body = flat(` ${[...new Set(recorder.lines)].sort().join('\n ')}\n`);
  const classes = [...recorder.classes.keys()];
  return (pathOf) => {
    const name = pathOf(id) ?? '';
    const named = (text: string): string =>
      fillSymbols(text, (index) => pathOf(classes[Number(index)] ?? id) ?? 'unused');
    return { name, head: name + named(head), body: named(body) };
  };
}
