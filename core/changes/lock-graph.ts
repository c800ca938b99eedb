import type { Language } from '../config/types.ts';
import { applicatorsWhere } from '../keywords/applicators.ts';
import { getOrCreate, reachable, unique } from '../support/collections.ts';
import type { Json } from '../support/json.ts';
import { DESCRIPTIVE, LockedSchema, madeUp, parseFact } from '../values/locked/locked-schema.ts';
import { classesInType } from './code/types.ts';
import type { ClassFacts } from './lock-format.ts';
import {
  CLASS_PLACE,
  decodeStep,
  formatOf,
  isClassSection,
  parseSection,
  sectionsOf,
  settingIn,
} from './lock-format.ts';

const RULE_LINE = new RegExp(`(?<=^\\S* )#\\S* (?!(?:${DESCRIPTIVE.join('|')}) ).*`, 'gm');
/** The type that a getter or a reader gives. */
const GIVEN_TYPE = /^\S* (?:@\S* api|# reads|# others|\S+ gives\S*) "([^\s"]+)/gm;
const KEYED = new Set([...applicatorsWhere(({ holds }) => holds !== 'one'), 'ref', 'mapping']);
/** The classes of a lock file, each read when it is first asked for. */
export class LockGraph {
  readonly sections: ReadonlyMap<string, string>;
  /** The names that classes have in the newer lock file, where those differ. */
  readonly renames = new Map<string, string>();
  /** Format 1 has no deprecations, operations or order of parameters. */
  readonly hasCallerFacts: boolean;
  /** Formats 1 and 2 have nothing about behaviour or the wire. */
  readonly hasBehaviour: boolean;
  readonly language: Language;
  private readonly classes = new Map<string, ClassFacts>();
  private readonly schemas = new Map<string, ReadonlyMap<string, LockedSchema>>();
  private readonly used = new Map<string, readonly string[]>();
  private users: Map<string, string[]> | undefined;

  constructor(text: string) {
    this.sections = sectionsOf(text);
    this.hasCallerFacts = formatOf(text) !== 1;
    this.hasBehaviour = formatOf(text) >= 3;
    this.language = settingIn(text, 'language') === 'typescript' ? 'typescript' : 'php';
  }

  get classNames(): string[] {
    return [...this.sections.keys()].filter(isClassSection);
  }

  factsOf(name: string): ClassFacts {
    return getOrCreate(this.classes, name, () => parseSection(this.sections.get(name) ?? ''));
  }

  /** The first value of a fact as text. */
  textAt(name: string, place: string, fact: string): string | undefined {
    const text = this.factsOf(name).get(place)?.get(fact)?.[0];
    return text === undefined ? text : String(parseFact(text));
  }

  /** All values of a fact. */
  valuesAt(name: string, place: string, fact: string): Json[] {
    return (this.factsOf(name).get(place)?.get(fact) ?? []).map(parseFact);
  }

  /** The lines of a class that bear on its verdicts, without its name. */
  ruleLines(name: string): string {
    return this.sections.get(name)?.match(RULE_LINE)?.join('\n') ?? '';
  }

  isPublic(name: string): boolean {
    return this.sections.get(name)?.startsWith(`${name} # class "public"`) ?? false;
  }

  /** The class that this is a former name of. */
  aliasOf(name: string): string | undefined {
    return this.sections.get(name)?.includes(` ${CLASS_PLACE} aliasOf `)
      ? this.textAt(name, CLASS_PLACE, 'aliasOf')
      : undefined;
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

  /** Those, and the ones that its types name. The rules of a small enum are copied, so nothing else names it. */
  heldBy(name: string): string[] {
    const types = [...(this.sections.get(name)?.matchAll(GIVEN_TYPE) ?? [])];
    return unique([...this.usedBy(name), ...types.flatMap(([, type = '']) => classesInType(type))]);
  }

  usersOf(name: string): readonly string[] {
    if (!this.users) {
      this.users = new Map();
      for (const user of this.classNames)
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
    const used = schema.value('uses');
    const repeated = schema.value('repeats');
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
