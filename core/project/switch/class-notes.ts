import { enumsOf } from '../../model/types/codecs.ts';
import { conversionsIn } from '../../model/types/value-type.ts';
import { qualify } from '../../source/php/php-file.ts';
import { groupBy, lacking, unique } from '../../support/collections.ts';
import type { NewClass } from './new-classes.ts';
import type { NewTarget } from './new-target.ts';
import type { Note } from './note.ts';
import { hasHeader, type OldClass, plain } from './old-classes.ts';

function lostMembers(old: OldClass, { properties, cases }: NewClass): string[] {
  const getters = properties.flatMap(({ verbs, accessor }) => (verbs.includes('get') ? `get${accessor}` : []));
  const known = new Set(getters.map((getter) => getter.toLowerCase()));
  const lostGetters = old.getters.filter((getter) => !known.has(getter.toLowerCase()));
  return [...lostGetters.map((getter) => `${getter}()`), ...lacking(old.cases, cases).map((name) => `case ${name}`)];
}

const PLAIN_TYPES = ['string', 'int', 'array', 'mixed'];

/** The old generator made no enums for the items of a list, and could be told to pass over numbers. */
function newEnumGetters(old: OldClass, { properties }: NewClass, classes: readonly OldClass[]): string[] {
  const gavePlainValues = (key: string): boolean => {
    const types = old.mentions.get(plain(key))?.inTypes ?? [];
    const isEnum = classes.some(({ kind, name }) => kind === 'enum' && types.includes(name));
    return !isEnum && types.some((type) => PLAIN_TYPES.includes(type));
  };
  return properties
    .filter(({ key, type }) => conversionsIn(type).flatMap(enumsOf).length > 0 && gavePlainValues(key))
    .map(({ accessor }) => `get${accessor}()`);
}

function differences(old: OldClass, news: readonly NewClass[], { namespace, classes }: NewTarget): string[] {
  const [first] = news;
  if (!first) return [`Found no schema for ${old.name}, so no class keeps this name.`];
  const oldName = qualify(old.namespace, old.name);
  const nameOf = ({ path }: NewClass): string => qualify(namespace, ...path.split('/'));
  const heir = news.find((next) => nameOf(next) === oldName);
  const others = news.filter((next) => next !== heir).map((next) => `${nameOf(next)} for ${next.location}`);
  const lost = lostMembers(old, heir ?? first);
  const retyped = newEnumGetters(old, heir ?? first, classes);
  return [
    ...(others.length > 0 ? [`${heir ? `Beside ${old.name} there` : oldName} is now ${others.join(', and ')}.`] : []),
    ...(lost.length > 0 ? [`The new ${old.name} has no ${lost.join(', no ')}.`] : []),
    ...(retyped.length > 0 ? [`Plain values are now the cases of an enum in ${retyped.join(', ')}.`] : []),
  ];
}

/** Where code that was written for the old classes would not find the same in the new ones. */
function changeNotes(target: NewTarget, usersOf: (old: OldClass) => readonly string[]): Note[] {
  const byOld = groupBy(target.matches, ({ old }) => old);
  return target.classes
    .filter(({ kind }) => kind === 'model' || kind === 'enum')
    .flatMap((old) => {
      const found = differences(old, unique(byOld.get(old)?.map(({ next }) => next) ?? []), target);
      const users = found.length > 0 ? usersOf(old) : [];
      const sentences = users.length > 0 ? [...found, `The name stands in ${users.join(', ')}.`] : found;
      return sentences.length > 0 ? { path: old.path, message: sentences.join(' ') } : [];
    });
}

export function classNotes(target: NewTarget, usersOf: (old: OldClass) => readonly string[]): Note[] {
  const { classes, old } = target;
  const absence = 'Found no class of the old generator here, so the new classes may have other names.';
  const message = "Not deleted, since it lacks the old generator's header. Delete it if that generator wrote it.";
  return [
    ...(classes.some(hasHeader) ? [] : [{ path: old.output, message: absence }]),
    ...changeNotes(target, usersOf),
    ...classes.filter((each) => !hasHeader(each)).map(({ path }) => ({ path, message })),
  ];
}
