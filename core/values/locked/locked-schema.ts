import { parseJson } from '../../source/formats/json.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { stringify } from '../../support/json.ts';

/** The facts about one place in a class: a name, and one or more values as JSON texts. */
export type PlaceFacts = ReadonlyMap<string, readonly string[]>;

/** Facts that bear on no verdict. */
export const DESCRIPTIVE = [
  'source',
  'reads',
  'method',
  'others',
  'create',
  'deprecated',
  'default',
  'unchecked',
  'inherited',
  'knownTag',
];
/** The last two ask nothing either, but tell that a class or a schema is there. */
const NOT_RULES = new Set([...DESCRIPTIVE, 'class', 'schema']);

const NO_CHILDREN: ReadonlyMap<string, LockedSchema> = new Map();

/** A line that was merged by hand may hold anything. */
export function parseFact(text: string): Json {
  try {
    return parseJson(text).value;
  } catch {
    return text;
  }
}

let lastId = 0;

/** A schema as a lock file has it. */
export class LockedSchema {
  readonly id = ++lastId;
  /** The class whose lines hold it, by its name in the newer lock file. */
  readonly owner: string;
  readonly place: string;
  readonly facts: PlaceFacts;
  /** By keyword, and then by key or index. A keyword that holds one schema has the empty key. */
  readonly links = new Map<string, Map<string, () => LockedSchema>>();
  private readonly parsed = new Map<string, readonly Json[]>();
  private readonly resolved = new Map<string, ReadonlyMap<string, LockedSchema>>();

  constructor(owner: string, place: string, facts: PlaceFacts) {
    this.owner = owner;
    this.place = place;
    this.facts = facts;
  }

  get rules(): string[] {
    return [...this.facts.keys()].filter((name) => !NOT_RULES.has(name));
  }

  values(fact: string): readonly Json[] {
    return getOrCreate(this.parsed, fact, () => (this.facts.get(fact) ?? []).map(parseFact));
  }

  value(fact: string): Json | undefined {
    return this.facts.has(fact) ? this.values(fact)[0] : undefined;
  }

  children(keyword: string): ReadonlyMap<string, LockedSchema> {
    const links = this.links.get(keyword);
    return links
      ? getOrCreate(this.resolved, keyword, () => new Map([...links].map(([key, follow]) => [key, follow()])))
      : NO_CHILDREN;
  }

  list(...keywords: string[]): LockedSchema[] {
    return keywords.flatMap((keyword) => [...this.children(keyword).values()]);
  }

  child(keyword: string, key = ''): LockedSchema | undefined {
    return this.links.get(keyword)?.get(key)?.();
  }
}

/** A schema that stands in no lock file. `holds` has its other schemas, by keyword. */
export function madeUp(
  facts: Readonly<Record<string, Json>>,
  properties: readonly (readonly [string, LockedSchema])[] = [],
  holds: Readonly<Record<string, readonly LockedSchema[]>> = {},
): LockedSchema {
  const schema = new LockedSchema(
    '',
    `#${lastId}`,
    new Map(Object.entries(facts).map(([name, value]) => [name, [stringify(value)]])),
  );
  if (properties.length > 0)
    schema.links.set('properties', new Map(properties.map(([key, part]) => [key, () => part])));
  for (const [keyword, parts] of Object.entries(holds))
    schema.links.set(
      keyword,
      new Map(parts.map((part, index) => [keyword.endsWith('Of') ? String(index) : '', () => part])),
    );
  return schema;
}
