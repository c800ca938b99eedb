import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { getOrCreate, groupBy, sole, unique } from '../../support/collections.ts';
import { type Json, stringify } from '../../support/json.ts';
import type { NewClass } from './new-classes.ts';
import { type OldClass, plain } from './old-classes.ts';

/** An old class may have stood for several schemas, and a schema may have had several classes. */
export interface Match {
  readonly old: OldClass;
  readonly next: NewClass;
}

/** Two classes agree in a respect if they have one of its keys in common. */
interface Respect {
  ofOld(old: OldClass): readonly string[];
  ofNew(next: NewClass): readonly string[];
}

/** `md5(json_encode($schema))`, which the old generator and its users put into names. */
function digestOf(schema: Json): string {
  const text = stringify(schema).replace(/"(?:[^"\\]|\\.)*"|\{\}/g, (token) =>
    token === '{}'
      ? '[]'
      : token
          .replaceAll('/', '\\/')
          .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  return createHash('md5').update(text).digest('hex');
}

/** The lengths of `uniqid` and of the usual digests, whole or cut. */
const HASH_LENGTHS = [0, 6, 7, 8, 10, 12, 13, 16, 32, 40, 64];

function withoutHash(name: string): string[] {
  return HASH_LENGTHS.flatMap((length) => new RegExp(`^(.+)[0-9a-f]{${length}}$`, 'u').exec(plain(name))?.[1] ?? []);
}

const KIND: Respect = { ofOld: ({ kind }) => [kind], ofNew: ({ kind }) => [kind] };
const FOLDER: Respect = { ofOld: ({ folder }) => [plain(folder)], ofNew: ({ path }) => [plain(posix.dirname(path))] };
const MEMBERS: Respect = { ofOld: ({ members }) => [members.join()], ofNew: ({ members }) => [members.join()] };
const SOME_MEMBERS: Respect = { ...MEMBERS, ofOld: (old) => (old.members.length > 0 ? MEMBERS.ofOld(old) : []) };
const DIGEST: Respect = {
  ofOld: ({ name }) => /[0-9a-f]{32}$/.exec(name) ?? [],
  ofNew: ({ schema }) => [digestOf(schema)],
};
const ROOT_NAME: Respect = {
  ofOld: ({ name }) => [plain(name)],
  ofNew: ({ isRoot, labels }) => (isRoot ? labels : []),
};
/** Several schemas may have one title. */
const ROOT_KEY: Respect = { ...ROOT_NAME, ofNew: (next) => ROOT_NAME.ofNew(next).slice(0, 1) };
const HASHED_ROOT_NAME: Respect = { ...ROOT_NAME, ofOld: ({ name }) => withoutHash(name) };
const HASHED_NAME: Respect = {
  ...HASHED_ROOT_NAME,
  ofNew: (next) => [plain(posix.basename(next.path)), ...ROOT_NAME.ofNew(next)],
};
const MERGED: Respect = { ofOld: ({ name }) => (name.includes('_Merged_') ? [''] : []), ofNew: () => [''] };

/** The pairs that agree in all respects with each other, and with no other. */
function soleMatches(olds: readonly OldClass[], news: readonly NewClass[], respects: readonly Respect[]): Match[] {
  const keysOf = (pick: (respect: Respect) => readonly string[]): string[] =>
    [KIND, ...respects].reduce((keys, each) => keys.flatMap((key) => pick(each).map((own) => `${key}\n${own}`)), ['']);
  const keyed = news.flatMap((next) => keysOf((respect) => respect.ofNew(next)).map((key) => ({ key, next })));
  const byKey = groupBy(keyed, ({ key }) => key);
  const pairs = olds.flatMap((old) => {
    const found = keysOf((respect) => respect.ofOld(old)).flatMap((key) => byKey.get(key) ?? []);
    return unique(found.map(({ next }) => next)).map((next) => ({ old, next }));
  });
  const byOld = groupBy(pairs, ({ old }) => old);
  const byNew = groupBy(pairs, ({ next }) => next);
  return pairs.filter(({ old, next }) => byOld.get(old)?.length === 1 && byNew.get(next)?.length === 1);
}

/** These come before any property is followed, which may lead to a copy of a root. */
const BY_NAME: readonly (readonly Respect[])[] = [
  [FOLDER, ROOT_NAME, MEMBERS],
  [FOLDER, ROOT_KEY, MEMBERS],
  [FOLDER, ROOT_NAME],
  [FOLDER, ROOT_KEY],
  [FOLDER, HASHED_ROOT_NAME, MEMBERS],
];

/** Among all classes that are left, from the strongest evidence to the weakest. */
const ANYWHERE: readonly (readonly Respect[])[] = [
  [DIGEST],
  [HASHED_NAME, MEMBERS],
  [FOLDER, SOME_MEMBERS],
  [SOME_MEMBERS],
  [FOLDER, HASHED_NAME],
];

/** Among the classes that one property holds. */
const IN_PROPERTY: readonly (readonly Respect[])[] = [[MEMBERS], [DIGEST], [MERGED]];

class Matcher {
  readonly matches: Match[] = [];
  private readonly unfollowed = new Set<Match>();
  private readonly partners = new Map<OldClass, Set<NewClass>>();
  private readonly olds: readonly OldClass[];
  private readonly news: readonly NewClass[];
  private readonly oldsByName: ReadonlyMap<string, OldClass[]>;
  private readonly newsById: ReadonlyMap<string, NewClass>;

  constructor(olds: readonly OldClass[], news: readonly NewClass[]) {
    this.olds = olds;
    this.news = news;
    this.oldsByName = groupBy(olds, ({ name }) => name);
    this.newsById = new Map(news.map((next) => [next.id, next]));
  }

  matchRest(respects: readonly Respect[]): void {
    const taken = new Set(this.matches.map(({ next }) => next));
    const olds = this.olds.filter((old) => !this.partners.has(old));
    const news = this.news.filter((next) => !taken.has(next));
    for (const match of soleMatches(olds, news, respects)) this.add(match);
  }

  followProperties(): void {
    for (const match of this.unfollowed) {
      this.unfollowed.delete(match);
      for (const below of this.matchesBelow(match)) this.add(below);
    }
  }

  private add(match: Match): void {
    const partners = getOrCreate(this.partners, match.old, () => new Set());
    if (partners.has(match.next)) return;
    partners.add(match.next);
    this.matches.push(match);
    this.unfollowed.add(match);
  }

  /** What the same property holds in both classes is the same, whatever its name. */
  private matchesBelow({ old, next }: Match): Match[] {
    const classesNamed = (names: readonly string[]): OldClass[] =>
      names.flatMap((name) => {
        const all = this.oldsByName.get(name) ?? [];
        const imported = all.filter(({ namespace }) => old.imports.includes(`${namespace}\\${name}`));
        return sole(all) ?? sole(imported) ?? all.find(({ namespace }) => namespace === old.namespace) ?? [];
      });
    return [...next.holds].flatMap(([member, ids]) => {
      const news = ids.flatMap((id) => this.newsById.get(id) ?? []);
      const { inTypes = [], anywhere = [] } = old.mentions.get(member) ?? {};
      const direct = soleMatches(classesNamed(inTypes), news, []);
      if (direct.length === news.length) return direct;
      const olds = classesNamed(anywhere).filter((other) => other !== old);
      const found = IN_PROPERTY.map((respects) => soleMatches(olds, news, respects));
      return [direct, ...found].reduce((most, each) => (each.length > most.length ? each : most));
    });
  }
}

/** Finds the roots by their names, and follows their properties to the rest. What is in doubt stays without a match. */
export function matchClasses(olds: readonly OldClass[], news: readonly NewClass[]): Match[] {
  const matcher = new Matcher(olds, news);
  for (const respects of BY_NAME) matcher.matchRest(respects);
  matcher.followProperties();
  for (const respects of ANYWHERE) {
    matcher.matchRest(respects);
    matcher.followProperties();
  }
  return matcher.matches;
}
