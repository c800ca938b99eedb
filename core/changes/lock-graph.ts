import { applicatorsWhere } from '../keywords/applicators.ts';
import { parseJson } from '../source/formats/json.ts';
import { getOrCreate, reachable } from '../support/collections.ts';
import type { Json } from '../support/json.ts';
import { stringify } from '../support/json.ts';
import { type ClassFacts, decodeStep, type Facts, parseSection, sectionsOf } from './lock-format.ts';

/** Facts that bear on no verdict. */
const DESCRIPTIVE = ['source', 'reads', 'method', 'others', 'create', 'deprecated', 'default'];
/** The last two ask nothing either, but tell that a class or a schema is there. */
const NOT_RULES = new Set([...DESCRIPTIVE, 'class', 'schema']);
const RULE_LINE = new RegExp(`(?<=^\\S* )#\\S* (?!(?:${DESCRIPTIVE.join('|')}) ).*`, 'gm');
const KEYED = new Set([...applicatorsWhere(({ holds }) => holds !== 'one'), 'ref', 'mapping']);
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
  readonly facts: Facts;
  /** By keyword, and then by key or index. A keyword that holds one schema has the empty key. */
  readonly links = new Map<string, Map<string, () => LockedSchema>>();
  private readonly parsed = new Map<string, readonly Json[]>();
  private readonly resolved = new Map<string, ReadonlyMap<string, LockedSchema>>();

  constructor(owner: string, place: string, facts: Facts) {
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

/** A schema that stands in no lock file. */
export function madeUp(
  facts: Readonly<Record<string, Json>>,
  properties: readonly (readonly [string, LockedSchema])[] = [],
): LockedSchema {
  const schema = new LockedSchema(
    '',
    `#${lastId}`,
    new Map(Object.entries(facts).map(([name, value]) => [name, [stringify(value)]])),
  );
  if (properties.length > 0)
    schema.links.set('properties', new Map(properties.map(([key, part]) => [key, () => part])));
  return schema;
}

/** The classes of a lock file, each read when it is first asked for. */
export class LockGraph {
  readonly sections: ReadonlyMap<string, string>;
  /** The names that classes have in the newer lock file, where those differ. */
  readonly renames = new Map<string, string>();
  /** Format 1 has no deprecations, operations or order of parameters. */
  readonly hasCallerFacts: boolean;
  private readonly classes = new Map<string, ClassFacts>();
  private readonly schemas = new Map<string, ReadonlyMap<string, LockedSchema>>();
  private readonly used = new Map<string, readonly string[]>();
  private users: Map<string, string[]> | undefined;

  constructor(text: string) {
    this.sections = sectionsOf(text);
    this.hasCallerFacts = !/^# version 1$/m.test(text.slice(0, 300));
  }

  factsOf(name: string): ClassFacts {
    return getOrCreate(this.classes, name, () => parseSection(this.sections.get(name) ?? ''));
  }

  /** The first value of a fact as text. */
  textAt(name: string, place: string, fact: string): string | undefined {
    const text = this.factsOf(name).get(place)?.get(fact)?.[0];
    return text === undefined ? text : String(parseFact(text));
  }

  /** The lines of a class that bear on its verdicts, without its name. */
  ruleLines(name: string): string {
    return this.sections.get(name)?.match(RULE_LINE)?.join('\n') ?? '';
  }

  isPublic(name: string): boolean {
    return this.sections.get(name)?.startsWith(`${name} # class "public"`) ?? false;
  }

  isEnum(name: string): boolean {
    return /\n\S* :/.test(this.sections.get(name) ?? '');
  }

  /** The classes that its schemas refer to. */
  usedBy(name: string): readonly string[] {
    return getOrCreate(this.used, name, () =>
      Array.from(this.sections.get(name)?.matchAll(/ uses "(\S+)"$/gm) ?? [], ([, used = '']) => used),
    );
  }

  usersOf(name: string): readonly string[] {
    if (!this.users) {
      this.users = new Map();
      for (const user of this.sections.keys())
        for (const used of this.usedBy(user)) getOrCreate(this.users, used, () => []).push(user);
    }
    return this.users.get(name) ?? [];
  }

  /** These classes, and all whose schemas lead to one of them. */
  reaching(names: readonly string[]): string[] {
    return reachable(names, (name) => this.usersOf(name));
  }

  schemaOf(name: string, place = '#'): LockedSchema {
    const schema =
      getOrCreate(this.schemas, name, () => this.readSchemas(name)).get(place) ?? madeUp({ missing: name });
    const [used, repeated] = [schema.value('uses'), schema.value('repeats')];
    return used !== undefined
      ? this.schemaOf(String(used))
      : repeated === undefined
        ? schema
        : this.schemaOf(name, String(repeated));
  }

  private readSchemas(name: string): ReadonlyMap<string, LockedSchema> {
    const places = [...this.factsOf(name)].filter(([place]) => place.startsWith('#'));
    const owner = this.renames.get(name) ?? name;
    const schemas = new Map(places.map(([place, facts]) => [place, new LockedSchema(owner, place, facts)]));
    for (const place of schemas.keys()) {
      const steps = place.split('/');
      let last = 1;
      for (let index = 1; index < steps.length; index += KEYED.has(steps[index] ?? '') ? 2 : 1) last = index;
      const parent = steps.length > 1 ? schemas.get(steps.slice(0, last).join('/')) : undefined;
      if (parent)
        getOrCreate(parent.links, steps[last] ?? '', () => new Map()).set(decodeStep(steps[last + 1] ?? ''), () =>
          this.schemaOf(name, place),
        );
    }
    return schemas;
  }
}
