import type { Language } from '../../config/types.ts';
import { unique } from '../../support/collections.ts';
import { type Finding, phrase } from '../change.ts';
import type { LockGraph } from '../lock-graph.ts';

const NOTHING = /^(?:null|undefined)$/;
const PLAIN = /^(?:null|undefined|boolean|integer|number|string|list|map|mixed|never|bytes)$/;

/** The parts of a text between the separators that stand in no `<>`. */
function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/[<>|,]|[^<>|,]+/g) ?? []) {
    depth += Number(token === '<') - Number(token === '>');
    parts.push(token === separator && depth === 0 ? '' : parts.pop() + token);
  }
  return parts;
}

/** The type of each position of a list or of a map's values. The last stands for all further ones. */
function innerTypesOf(member: string): string[] {
  return member.endsWith('>') ? splitOutside(member.slice(member.indexOf('<') + 1, -1), ',') : [];
}

/** The members of a union as the lock file writes it, each in one spelling and with today's class names. */
export function membersOfType(text: string, renames?: ReadonlyMap<string, string>): string[] {
  const members = splitOutside(text, '|').map((member) => {
    const inner = innerTypesOf(member).map((type) => membersOfType(type, renames).sort().join('|'));
    return inner.length > 0 ? `${member.split('<', 1)}<${inner}>` : (renames?.get(member) ?? member);
  });
  return unique(members);
}

export function classesInType(text: string): string[] {
  return text.split(/[<>|,?]/).filter((name) => name !== '' && !PLAIN.test(name));
}

/** Whether code that handles `before` handles `after` too. Plain data is no model, enum or date. */
function fits(after: string, before: string): boolean {
  if (after === before || after === 'never') return true;
  if (before === 'mixed') return after !== 'bytes' && classesInType(after).length === 0;
  const inner = innerTypesOf(after);
  const oldInner = innerTypesOf(before);
  if (inner.length === 0 || oldInner.length === 0 || after.split('<', 1)[0] !== before.split('<', 1)[0]) return false;
  const at = (types: readonly string[], index: number): string[] => membersOfType(types[index] ?? types.at(-1) ?? '');
  return (inner.length > oldInner.length ? inner : oldInner).every((_, index) =>
    at(inner, index).every((member) => at(oldInner, index).some((old) => fits(member, old))),
  );
}

const NAMES: Readonly<Record<Language, Readonly<Record<string, string>>>> = {
  php: { integer: 'int', number: 'float', boolean: 'bool', date: 'DateTimeImmutable', list: 'array', map: 'array' },
  typescript: { mixed: 'unknown', date: 'Date', list: 'unknown[]', map: 'object' },
};

const MAX_FULL_LENGTH = 100;

/** In the words of the language. Of a long type, what it shares with `other` is left out, so that the change shows. */
export function spelt(members: readonly string[], language: Language, other: readonly string[] = []): string {
  const shared = new Set(members.join().length > MAX_FULL_LENGTH ? other.flatMap(classesInType) : []);
  const union = (parts: readonly string[]): string =>
    unique(parts.map((part) => (shared.has(part) ? '…' : single(part)))).join(language === 'php' ? '|' : ' | ');
  const single = (member: string): string => {
    const inner = innerTypesOf(member).map((type) => union(membersOfType(type)));
    const rest = inner.pop();
    if (rest === undefined)
      return Object.hasOwn(NAMES[language], member) ? (NAMES[language][member] ?? '') : member.replaceAll('/', '\\');
    const isMap = member.startsWith('map');
    const isClosed = rest === 'never';
    if (language === 'php') {
      if (inner.length > 0 || isClosed) return `array{${[...inner, ...(isClosed ? [] : [`...<${rest}>`])].join(', ')}}`;
      return isMap ? `array<string, ${rest}>` : `list<${rest}>`;
    }
    const list = rest.includes(' ') ? `(${rest})[]` : `${rest}[]`;
    if (isMap) return `Record<string, ${rest}>`;
    return inner.length > 0 || isClosed ? `[${[...inner, ...(isClosed ? [] : [`...${list}`])].join(', ')}]` : list;
  };
  return union(members);
}

/** The members of a type in a lock file. PHP gives null for nothing, and TypeScript has one type for all numbers. */
export function getterType(text: string, { renames, language, hasBehaviour }: LockGraph, other: LockGraph): string[] {
  const nothing = language === 'typescript' && hasBehaviour && other.hasBehaviour ? '|undefined' : '|null';
  const whole = text === 'mixed?' ? 'mixed' : text.replace(/\?$/, nothing);
  return membersOfType(
    language === 'typescript' ? whole.replace(/(?<![^<|,])integer(?![^>|,])/g, 'number') : whole,
    renames,
  );
}

function unfit(members: readonly string[], others: readonly string[]): string[] {
  return members.filter((member) => !others.some((other) => fits(member, other)));
}

/** A type that gives more breaks the code that reads it, and one that takes less the code that makes the model. */
export function typeChanges(
  name: string,
  before: readonly string[],
  after: readonly string[],
  language: Language,
): Finding[] {
  if (before.includes('never')) return [];
  const added = unfit(after, before);
  const gone = before.filter((member) => !after.includes(member));
  const lost = unfit(before, after).filter((member) => !NOTHING.test(member));
  const is = spelt(added, language, gone);
  const was = spelt(gone, language, added);
  if (added.length === 0) {
    const text = phrase`${name} is ${spelt(after, language, before)}, and no longer takes ${spelt(lost, language, after)}`;
    return lost.length > 0
      ? [{ impact: 'needs-review', rule: 'parameter-type', text, concern: 'making', isSideEffect: true }]
      : [];
  }
  const more = added.every((member) => NOTHING.test(member))
    ? phrase`${name} can be ${[is]} now`
    : phrase`${name} can also give ${is} now`;
  const text = gone.length > 0 ? phrase`${name} gives ${is} in place of ${was}` : more;
  return [{ impact: 'breaks-code', rule: 'return-type', text, concern: lost.length === 0 ? 'reading' : undefined }];
}
