import { unique } from '../../support/collections.ts';
import { type Finding, phrase } from '../change.ts';

const PLAIN = /^(?:null|boolean|integer|number|string|list|map|mixed|never)$/;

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
  return text.split(/[<>|,]/).filter((name) => name !== '' && !PLAIN.test(name));
}

/** Whether code that handles `before` handles `after` too. Plain data is no model, enum or date. */
function fits(after: string, before: string): boolean {
  if (after === before || after === 'never') return true;
  if (before === 'mixed') return classesInType(after).length === 0;
  const inner = innerTypesOf(after);
  const oldInner = innerTypesOf(before);
  if (inner.length === 0 || oldInner.length === 0 || after.split('<', 1)[0] !== before.split('<', 1)[0]) return false;
  const at = (types: readonly string[], index: number): string[] => membersOfType(types[index] ?? types.at(-1) ?? '');
  return (inner.length > oldInner.length ? inner : oldInner).every((_, index) =>
    at(inner, index).every((member) => at(oldInner, index).some((old) => fits(member, old))),
  );
}

function spelt(members: readonly string[]): string {
  return members.join('|').replaceAll('/', '\\');
}

/** A type that only gives less is no change to code: the rule that made it so has its own entry. */
export function typeChanges(subject: string, before: readonly string[], after: readonly string[]): Finding[] {
  const added = after.filter((member) => !before.some((old) => fits(member, old)));
  const gone = before.filter((member) => !after.includes(member));
  if (before.includes('never') || added.length === 0) return [];
  const more =
    added.join() === 'null' ? phrase`${subject} can be null now` : phrase`${subject} can also give ${spelt(added)} now`;
  const text = gone.length > 0 ? phrase`${subject} gives ${spelt(added)} in place of ${spelt(gone)}` : more;
  return [{ impact: 'breaks-code', rule: 'return-type', text }];
}
