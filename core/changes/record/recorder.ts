import { subschema } from '../../checks/subschema.ts';
import type { Subschema } from '../../ir/plan.ts';
import { applicatorsWhere, forEachSubschema, holdsSchemas } from '../../keywords/applicators.ts';
import type { DeclarationId } from '../../model/declarations/ids.ts';
import { isBinaryAt } from '../../schema/graph/context.ts';
import { dispatchOf } from '../../schema/graph/discriminator.ts';
import { conjunctsOf } from '../../schema/graph/edges.ts';
import { targetsOf } from '../../schema/graph/inheritance.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { compareText, unique } from '../../support/collections.ts';
import { canonical, type Json } from '../../support/json.ts';
import { flat } from '../../support/text.ts';
import { abbreviated, CLASS_PLACE, encodeStep } from '../lock-format.ts';
import { schemaFacts } from './schema-facts.ts';

const APPLICATOR_NAMES = (['one', 'list', 'map', 'patterns'] as const).flatMap((form) =>
  applicatorsWhere(({ holds }) => holds === form),
);

function bodyOf(lines: readonly string[]): string {
  return lines.length === 0 ? '' : flat(` ${unique(lines).map(abbreviated).join('\n ')}\n`);
}

/** Collects the lines of one section of the lock file. */
export class Recorder {
  /** The name of a class, or the symbol that holds its place. */
  readonly nameOf: (id: DeclarationId) => string;
  private readonly lines: string[] = [];
  private readonly places = new Map<SchemaNode, string>();
  private readonly isRecordedApart: (schema: Subschema) => boolean;
  private readonly mayRepeat: (node: SchemaNode) => boolean;

  /** A schema that `isRecordedApart` has a section of its own. One that `mayRepeat` is written out only once. */
  constructor(
    nameOf: Recorder['nameOf'],
    isRecordedApart: Recorder['isRecordedApart'],
    mayRepeat: Recorder['mayRepeat'],
  ) {
    this.nameOf = nameOf;
    this.isRecordedApart = isRecordedApart;
    this.mayRepeat = mayRepeat;
  }

  /** The lines in the order of the schema: what git can merge there, it can merge here. */
  get body(): string {
    return bodyOf(this.lines);
  }

  /** For a section that no generated code follows the order of, so that a mere reordering leaves it alone. */
  get sortedBody(): string {
    return bodyOf(this.lines.toSorted());
  }

  add(place: string, fact: string, value: Json | undefined): void {
    if (value !== undefined) this.addJson(place, fact, canonical(value));
  }

  /** For a value with the names of classes, which `add` would escape. */
  addJson(place: string, fact: string, json: string): void {
    this.lines.push(`${place} ${fact} ${json}`);
  }

  /** Where the lines of a schema are: a class's name, or a place in this section. */
  whereIs(schema: Subschema): string | undefined {
    return this.isRecordedApart(schema) ? this.nameOf(schema.node) : this.places.get(schema.node);
  }

  addSchema(node: SchemaNode, place: string): void {
    const { keywords } = node;
    const facts = schemaFacts(node).sort(([left], [right]) => compareText(left, right));
    for (const [fact, value] of facts) this.add(place, fact, value);
    if (keywords.unevaluatedItems && conjunctsOf(node).some((part) => part.keywords.containsEvaluates))
      this.add(CLASS_PLACE, 'countsContains', true);
    if ((keywords.minLength ?? keywords.maxLength) !== undefined && isBinaryAt(keywords, node))
      this.add(CLASS_PLACE, 'countsBytes', true);

    const child = (
      schema: SchemaNode | undefined,
      keyword: string,
      step?: string | number,
      isReferenced = false,
    ): void => {
      if (schema)
        this.addUse(
          subschema(schema, isReferenced),
          `${place}/${keyword}${step === undefined ? '' : `/${encodeStep(step)}`}`,
        );
    };
    const dispatch = dispatchOf(node);
    for (const name of holdsSchemas(keywords) ? APPLICATOR_NAMES : [])
      forEachSubschema(keywords, name, (schema, step) => child(schema, name, step));
    for (const [index, target] of targetsOf(node).entries()) child(target, 'ref', index, true);
    for (const [tag, target] of dispatch?.cases ?? []) child(target, 'mapping', tag, true);
    child(dispatch?.fallback, 'defaultMapping', undefined, true);
  }

  addUse(schema: Subschema, place: string): void {
    const { node } = schema;
    if (this.isRecordedApart(schema)) {
      this.addJson(place, 'uses', `"${this.nameOf(node)}"`);
    } else if (this.places.has(node) && this.mayRepeat(node)) {
      this.add(place, 'repeats', this.places.get(node));
    } else {
      this.places.set(node, place);
      this.addSchema(node, place);
    }
  }
}
