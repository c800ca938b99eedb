import type { ParameterStyle } from '../../api/operation.ts';
import { groupBy, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { isList, isObject } from '../../support/json.ts';
import type { LockedSchema } from '../../values/locked/locked-schema.ts';
import { classesInType } from '../code/types.ts';
import { CLASS_PLACE, isClassSection, labelOf, OPTIONS_SECTION, partAt, REQUEST } from '../lock-format.ts';
import type { LockGraph } from '../lock-graph.ts';

/** A parameter, a header, or a body in one media type. */
export interface MessagePart {
  /** Where it travels, as `query` or `body`. */
  readonly location: string;
  /** For a body, its media type. */
  readonly name: string;
  /** What it is matched by in another version. */
  readonly id: string;
  readonly schema: LockedSchema;
  readonly isRequired: boolean;
  readonly style: ParameterStyle;
  readonly encoding: string | undefined;
}

export function isBody({ location }: Pick<MessagePart, 'location'>): boolean {
  return location === 'body' || location === 'item';
}

export interface Message {
  /** `request`, or a status. */
  readonly role: string;
  readonly parameters: readonly MessagePart[];
  readonly bodies: readonly MessagePart[];
  readonly needsBody: boolean;
}

/** The type of a body, for the code that handles it. */
export interface BodyType {
  /** `sends:200` or `takes:request`. */
  readonly fact: string;
  readonly types: readonly string[];
}

export const PLACEHOLDER = /\{([^{}]*)\}/g;

/** Format 2 has all operations in this section, each as a place with only the types of its bodies. */
const SHARED_SECTION = '~operations';

/** An operation as a lock file has it. */
export class LockedOperation {
  /** Such as `GET /pets`. */
  readonly label: string;
  /** Its lines, where it has a section of its own. */
  readonly section: string;
  private readonly graph: LockGraph;
  private readonly name: string;
  private readonly place: string;

  constructor(graph: LockGraph, label: string, name: string, place: string) {
    this.graph = graph;
    this.label = label;
    this.name = name;
    this.place = place;
    this.section = graph.sections.get(name) ?? '';
  }

  get isReversed(): boolean {
    return this.values('reversed').length > 0;
  }

  get basePaths(): string[] {
    const paths = this.values('base').map(String);
    return paths.length > 0 ? paths : [''];
  }

  /** What Swagger's `formData` is sent as. */
  get formMediaTypes(): string[] {
    return this.values('form').map(String);
  }

  /** A request needs all entries of one of these lists. */
  get security(): string[][] {
    const alternatives = this.values('needs').filter(isList);
    return alternatives.length > 0 ? alternatives.map((credentials) => credentials.map(String)) : [[]];
  }

  get bodyTypes(): BodyType[] {
    return [...(this.graph.factsOf(this.name).get(this.place)?.keys() ?? [])]
      .filter((fact) => /^(sends|takes):/.test(fact))
      .map((fact) => ({ fact, types: this.values(fact).map(String) }));
  }

  /** The classes that its schemas refer to. */
  get usedClasses(): readonly string[] {
    return this.graph.hasBehaviour ? this.graph.usedBy(this.name) : [];
  }

  /** The classes that its parts are or refer to, each with whether the owner of the API sends it. */
  get classUses(): (readonly [name: string, isSent: boolean])[] {
    const { isReversed } = this;
    const ofParts = this.graph.hasBehaviour ? [...this.section.matchAll(/^ #([^\s/]+)\S* uses "(\S+)"$/gm)] : [];
    return [
      ...this.bodyTypes.flatMap(({ fact, types }) =>
        types.flatMap(classesInType).map((name) => [name, fact.startsWith('sends')] as const),
      ),
      ...ofParts.map(([, place = '', name = '']) => [name, (partAt(place).role === REQUEST) === isReversed] as const),
      ...Array.from(this.section.matchAll(/^ = model:\S+ "(\S+)"$/gm), ([, name = '']) => [name, isReversed] as const),
    ];
  }

  /** The request and each response, by role. */
  get messages(): Map<string, Message> {
    const places = [...this.graph.factsOf(this.name).keys()]
      .filter((place) => /^#[^/]+$/.test(place))
      .map((place) => place.slice(1));
    const byRole = groupBy(places, (place) => partAt(place).role);
    const roles = unique([REQUEST, ...byRole.keys(), ...this.values('status').map(String)]);
    return new Map(
      roles.map((role) => {
        const parts = (byRole.get(role) ?? []).map((place) => this.readPart(place));
        const needsBody = role !== REQUEST || this.values('needsBody').length > 0;
        return [
          role,
          { role, parameters: parts.filter((part) => !isBody(part)), bodies: parts.filter(isBody), needsBody },
        ];
      }),
    );
  }

  /** The class for the parameters of a location. */
  modelFor(location: string): string | undefined {
    return this.graph.textAt(this.name, this.place, `model:${location}`);
  }

  private values(fact: string): Json[] {
    return this.graph.valuesAt(this.name, this.place, fact);
  }

  private readPart(place: string): MessagePart {
    const { location, name } = partAt(place);
    const facts = this.graph.factsOf(this.name).get(place);
    const [style] = this.graph.valuesAt(this.name, place, 'style');
    const position = Array.from(this.label.matchAll(PLACEHOLDER), ([, placeholder]) => placeholder).indexOf(name);
    const isCaseless = location === 'header' || isBody({ location });
    return {
      location,
      name,
      id: `${location} ${location === 'path' && position >= 0 ? position : isCaseless ? name.toLowerCase() : name}`,
      schema: this.graph.schemaOf(this.name, `#${place}`),
      isRequired: location === 'path' || facts?.has('required') === true,
      style: isObject(style) ? style : {},
      encoding: facts?.get('encoding')?.[0],
    };
  }
}

export function operationsIn(graph: LockGraph): LockedOperation[] {
  if (!graph.hasBehaviour) {
    const places = [...graph.factsOf(SHARED_SECTION).keys()].filter((place) => place !== '#');
    return places.map((place) => new LockedOperation(graph, labelOf(place), SHARED_SECTION, place));
  }
  const names = [...graph.sections.keys()].filter((name) => !isClassSection(name) && name !== OPTIONS_SECTION);
  return names.map((name) => new LockedOperation(graph, labelOf(name), name, CLASS_PLACE));
}
