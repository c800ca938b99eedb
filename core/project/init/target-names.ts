import type { FoundDescription } from '../../source/project/detect-project.ts';
import { groupBy } from '../../support/collections.ts';

type Named = Pick<FoundDescription, 'path' | 'title'>;

/** Words that the path of any description may have. */
const COMMONPLACE =
  /^(?:(?:open|async)?apis?|open|swagger|oas|spec(?:ification)?s?|schemas?|docs?|index|main|src|resources|public|contracts?|bundled?)$/;
const VERSION = /^v?\d+$/;

function wordsOf(text: string): string[] {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const spaced = unaccented.replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z\d]+/g) ?? [];
}

function telling(words: readonly string[]): string[] {
  return words.filter((word) => !COMMONPLACE.test(word));
}

/** From the shortest to the most exact. */
function candidatesFor({ path, title = '' }: Named): string[] {
  const segments = path
    .replace(/\.\w+$/, '')
    .split('/')
    .map(wordsOf);
  const named = segments.findLastIndex((words) => telling(words).some((word) => !VERSION.test(word)));
  const lead = named < 0 ? telling(wordsOf(title)).slice(0, 3) : [];
  const tail = segments.slice(Math.max(0, named)).flat();
  return [telling(tail), telling(segments.flat()), tail].map((words) => {
    const name = [...lead, ...words].join('-');
    return /^[a-z]/.test(name) ? name : `api-${name}`.replace(/-$/, '');
  });
}

/** A name such as `billing-v2` for each description. They differ also without their hyphens, as namespaces and folders must. */
export function targetNames(descriptions: readonly Named[], reserved: readonly string[]): string[] {
  const keyOf = (name: string): string => name.replaceAll('-', '');
  const candidates = descriptions.map(candidatesFor);
  const claims = groupBy(
    candidates.flatMap((names) => [...new Set(names.map(keyOf))]),
    (key) => key,
  );
  const taken = new Set(reserved);
  return candidates.map((names) => {
    const wanted = names.find((name) => claims.get(keyOf(name))?.length === 1) ?? names[0] ?? 'api';
    let name = wanted;
    for (let number = 2; taken.has(keyOf(name)); number++) name = `${wanted}-${number}`;
    taken.add(keyOf(name));
    return name;
  });
}

/** A name for each target, from the path of its output folder. */
export function outputNames(outputs: readonly string[]): string[] {
  if (outputs.length === 1) return ['models'];
  return targetNames(
    outputs.map((path) => ({ path, title: undefined })),
    ['runtime'],
  );
}
