import type { Destination, Target } from '../config/types.ts';
import { MARK } from '../emit/emitter.ts';
import { getOrCreate } from '../support/collections.ts';
import { canonical } from '../support/json.ts';
import { isNewer, VERSION } from '../support/version.ts';
import type { PlaceFacts } from '../values/locked/locked-schema.ts';

export const LOCK_FILE = 'modelwright.lock';
/** A release refuses a later format, and so cannot undo a newer output. */
const LOCK_VERSION = 3;

/** The place for how a class behaves as a whole, and that for its undeclared members. */
export const CLASS_PLACE = '=';
export const UNDECLARED_PLACE = '*';

/** Stands for a class that the generated code does not name. */
export const UNNAMED = 'unused';

/** A class's other places: `#` and a path for a schema, `@` and a key for a property, `:` and a name for a case. */
export type ClassFacts = ReadonlyMap<string, PlaceFacts>;

/** A step of a place, free of the characters that give a line its structure. */
export function encodeStep(step: string | number): string {
  const text = String(step);
  return /^[\w.-]*$/.test(text)
    ? text
    : text.replace(/[\s%/\p{C}]/gu, (char) => `%${char.codePointAt(0)?.toString(16)};`);
}

export function decodeStep(step: string): string {
  return step.replace(/%([\da-f]{1,5});/g, (_, hex: string) => String.fromCodePoint(Number.parseInt(hex, 16)));
}

/** The name of a section that is no class starts with `~`. */
export function isClassSection(name: string): boolean {
  return !name.startsWith('~');
}

export const OPTIONS_SECTION = '~options';

/** `GET /pets` as `~GET:/pets`. Several descriptions may have one operation. */
export function operationName(label: string, namesakes = 0): string {
  return `~${label.replace(' ', ':').split('/').map(encodeStep).join('/')}${namesakes > 0 ? `%%${namesakes}` : ''}`;
}

export function labelOf(name: string): string {
  return decodeStep(name.replace(/^~|%%\d+$/g, '').replace(':', ' '));
}

/** The role of the message that is no response. */
export const REQUEST = 'request';

/** A parameter, a header or a body, as in `query:page` or `200:body:text|csv`. The usual body is `200:json`. */
export function partPlace(role: string, location: string, name: string): string {
  const encoded = (text: string): string =>
    encodeStep(text).replaceAll(':', '%3a;').replaceAll('|', '%7c;').replaceAll('%2f;', '|');
  return [...(role === REQUEST ? [] : [role]), location, name]
    .map(encoded)
    .join(':')
    .replace(/body:application\|json$/, 'json');
}

const PARAMETER_PLACE = /^(?:query|querystring|path|header|cookie|formData|body|item):/;

export function partAt(place: string): { role: string; location: string; name: string } {
  const written = place.replace(/^([^:]+:)?json$/, (whole, role = '') =>
    PARAMETER_PLACE.test(whole) ? whole : `${role}body:application|json`,
  );
  const steps = written.split(':').map((step) => decodeStep(step.replaceAll('|', '/')));
  const [name = '', location = '', role = REQUEST] = steps.reverse();
  return { role, location, name };
}

/** Most lines are about a property of the class, so `#/properties/age` is written `.age`. */
export function abbreviated(line: string): string {
  return line.startsWith('#/properties/') ? `.${line.slice('#/properties/'.length)}` : line;
}

/** What callers depend on that belongs to no one class. */
export const SETTINGS = ['language', 'namespace', 'runtime', 'errors', 'integrations'] as const;
export type Settings = Readonly<Record<(typeof SETTINGS)[number], string | undefined>>;

export function settingsOf({ namespace, options }: Target, runtime: Destination | undefined): Settings {
  const { language, collectErrors, errorRegistryClass, exceptionClass } = options;
  const errors = collectErrors ? ['collected', errorRegistryClass] : ['first', exceptionClass];
  if (language !== 'php')
    return { language, namespace: undefined, runtime: undefined, errors: undefined, integrations: undefined };
  return {
    language,
    namespace,
    runtime: runtime?.namespace ?? 'own',
    errors: errors.filter(Boolean).join(' as '),
    integrations: options.integrations?.toSorted().join(' '),
  };
}

/** The lines of a class. Only the first has its name, and the others start with a space. */
export interface LockSection {
  readonly name: string;
  /** The lines that tell it from classes with the same body. */
  readonly head: string;
  readonly body: string;
}

export function internalSection(name: string, body: string): LockSection {
  return { name, head: `${name} # class "internal"\n`, body };
}

/** The lines for a former name of a class, which still works. */
export function aliasSection(name: string, current: string): LockSection {
  return internalSection(name, ` ${CLASS_PLACE} aliasOf "${current}"\n`);
}

/** A shorter body is not worth a reference. */
const MIN_SHARED_LENGTH = 200;

/** A class with the same body as an earlier one only names that. */
export function lockText(settings: Settings, sections: readonly LockSection[]): string {
  let text = `# ${MARK}. Commit this file; "modelwright diff" compares against it.\n# version ${LOCK_VERSION}\n# generator ${VERSION}\n`;
  for (const name of SETTINGS) if (settings[name]) text += `# ${name} ${settings[name]}\n`;
  const owners = new Map<string, string>();
  // Unlike `join`, this copies nothing until the text is read, which is after the models have been written.
  for (const { name, head, body } of sections) {
    // Operations that are alike change apart from each other, which git could then not merge.
    const owner =
      body.length < MIN_SHARED_LENGTH || !isClassSection(name) ? name : getOrCreate(owners, body, () => name);
    text += head + (owner === name ? body : ` # like "${owner}"\n`);
  }
  return text;
}

/** `getAge() hasAge()` as `{get,has}Age()`. */
export function packAccessors(accessors: readonly string[]): string {
  const parts = accessors.map((accessor) => /^(get|has|without|with|set)(.+\(\))$/.exec(accessor));
  const rest = parts[0]?.[2];
  return parts.length > 1 && parts.every((part) => part && part[2] === rest)
    ? `{${parts.map((part) => part?.[1]).join()}}${rest}`
    : accessors.join(' ');
}

export function unpackAccessors(text: string): string[] {
  const [, verbs, rest] = /^\{(.*)\}(.*)$/.exec(text) ?? [];
  return verbs?.split(',').map((verb) => verb + rest) ?? [text];
}

export function formatOf(text: string): number {
  return Number(/^# version (\d+)$/m.exec(text.slice(0, 300))?.[1]);
}

export type LockState = 'usable' | 'missing' | 'conflicted' | 'damaged' | 'newer';

export function lockState(text: string | undefined): LockState {
  if (text === undefined) return 'missing';
  if ((text.includes('=======') || text.includes('>>>>>>>')) && /^(<{7}|>{7})/m.test(text)) return 'conflicted';
  const version = formatOf(text);
  if (version > LOCK_VERSION || isNewer(settingIn(text, 'generator') ?? '0', VERSION)) return 'newer';
  return version >= 1 ? 'usable' : 'damaged';
}

export function settingIn(text: string, name: keyof Settings | 'generator'): string | undefined {
  return new RegExp(`^# ${name} (.*)$`, 'm').exec(text.slice(0, 4000))?.[1];
}

/** Whether two lock files differ in no more than the version of the generator that wrote them. */
export function differOnlyInGenerator(before: string, after: string): boolean {
  const rest = (text: string): string => text.replace(/^# generator .*\n/m, '');
  return lockState(before) === 'usable' && rest(before) === rest(after);
}

/** The facts in the lines of one class. In format 1, each line starts with its name. */
export function parseSection(text: string): ClassFacts {
  const places = new Map<string, Map<string, string[]>>();
  for (const [, place = '', fact = '', value = ''] of text.matchAll(/^(?:[^#\s]\S*)? (\S+) (\S+) ([^\n]*)/gm)) {
    getOrCreate(
      getOrCreate(places, place, () => new Map()),
      fact,
      () => [],
    ).push(value);
  }
  return places;
}

const HEAD = /^.*\n(?: # reads .*\n)?/;
const CREATE_IN_ORDER = ' # create true';

/** A body as format 2 has it, so that the two compare as text: sorted, and with the parameters of `create` in one line. */
function normalized(body: string): string {
  const lines = body.split('\n').filter(Boolean);
  const create = lines.indexOf(CREATE_IN_ORDER);
  if (create >= 0) {
    const keys = Array.from(body.matchAll(/^ @(\S*) api /gm), ([, step = '']) => decodeStep(step));
    lines[create] = ` # create ${canonical(keys)}`;
  }
  return lines.length === 0 ? '' : `${lines.sort().join('\n')}\n`;
}

/** The lines of each class, with those of the class that it is like. Its first line says what it is. */
export function sectionsOf(written: string): Map<string, string> {
  const text = written.replaceAll('\n .', '\n #/properties/');
  const isSorted = formatOf(written) < 3;
  const starts = [...text.matchAll(/^([^#\s]\S*) # class /gm)];
  const bodies = new Map<string, string>();
  const sections = new Map<string, string>();
  for (const [position, { 1: name = '', index }] of starts.entries()) {
    const section = text.slice(index, starts[position + 1]?.index);
    const head = HEAD.exec(section)?.[0] ?? section;
    const own = section.slice(head.length);
    const like = /^ # like "(\S+)"\n/.exec(own)?.[1];
    const body = (like && bodies.get(like)) || (isSorted ? own : normalized(own));
    bodies.set(name, body);
    sections.set(name, head + body);
  }
  return sections;
}
