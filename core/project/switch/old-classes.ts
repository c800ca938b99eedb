import { join, posix } from 'node:path';
import { PREDECESSOR_HEADER } from '../../output/folder.ts';
import type { CodeBase } from '../../source/php/code-base.ts';
import { type PhpClass, shortName } from '../../source/php/php-file.ts';
import type { Node } from '../../source/php/syntax.ts';
import { type Occupant, scanOutput } from '../../source/project/output-state.ts';
import { compareText, groupBy, unique } from '../../support/collections.ts';

/** The names that the code for one property has. */
export interface Mentions {
  /** In the types of its getter and its field. */
  readonly inTypes: readonly string[];
  readonly anywhere: readonly string[];
}

/** A PHP file in a folder that the old generator wrote to. */
export interface OldClass {
  readonly path: string;
  readonly kind: 'model' | 'builder' | 'enum' | 'other';
  readonly name: string;
  readonly namespace: string;
  readonly imports: readonly string[];
  /** From the output. */
  readonly folder: string;
  readonly getters: readonly string[];
  /** The properties of a model as `plain` gives them, or the values of an enum. Sorted. */
  readonly members: readonly string[];
  readonly cases: readonly string[];
  /** By the `plain` name of a property. What belongs to none is under the empty name. */
  readonly mentions: ReadonlyMap<string, Mentions>;
}

export function hasHeader({ kind }: OldClass): boolean {
  return kind === 'model' || kind === 'builder';
}

/** Releases and name generators differ in case and in separators. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** What a model has apart from its schema's properties. */
const OWN_MEMBER =
  /^(?:rawmodeldatainput|errorregistry|(?:additional|pattern)propert(?:y|ies)|propertyvalidationstate)$/;

const BUILDER_HEADER = /@codingStandardsIgnoreFile[\s\S]*\* Builder class for \S+\s+\*\/\s*class \S+Builder\b/;

interface Member {
  readonly name: string;
  readonly isField: boolean;
  readonly types: string;
  readonly text: string;
}

function membersOf(node: Node, text: string): Member[] {
  const comment = (node.leadingComments ?? []).map(({ value }) => value).join('\n');
  const documented = (comment.match(/@(?:var|return) +\S+/g) ?? []).join(' ');
  const textOf = (part: Node | null): string => (part ? text.slice(part.loc.start.offset, part.loc.end.offset) : '');
  if (node.kind === 'method')
    return [
      { name: node.name?.name ?? '', isField: false, types: `${documented} ${textOf(node.type)}`, text: textOf(node) },
    ];
  const fields = node.kind === 'propertystatement' ? node.properties : [];
  return fields.map(({ name }) => ({
    name: name.name,
    isField: true,
    types: `${documented} ${textOf(node)}`,
    text: '',
  }));
}

function wordsIn(texts: readonly string[]): string[] {
  return unique(texts.flatMap((text) => text.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []));
}

function readModel({ node }: PhpClass, text: string): Pick<OldClass, 'getters' | 'members' | 'mentions'> {
  const all = node.body.flatMap((member) => membersOf(member, text));
  const subjectOf = ({ name, isField }: Member): string =>
    plain(isField ? name : name.replace(/^_?(?:get|set|process|validate)/, ''));
  const isExposed = ({ name, isField }: Member): boolean => (isField ? !name.startsWith('_') : name.startsWith('get'));
  const exposed = all.filter((member) => isExposed(member) && !OWN_MEMBER.test(subjectOf(member)));
  const members = unique(exposed.map(subjectOf)).sort();
  const groups = groupBy(all, (member) => (members.includes(subjectOf(member)) ? subjectOf(member) : ''));
  const mentionsIn = (group: readonly Member[]): Mentions => ({
    inTypes: wordsIn(group.filter(({ name, isField }) => isField || name.startsWith('get')).map(({ types }) => types)),
    anywhere: wordsIn(group.flatMap((member) => [member.types, member.text])),
  });
  return {
    getters: exposed.filter(({ isField }) => !isField).map(({ name }) => name),
    members,
    mentions: new Map([...groups].map(([subject, group]) => [subject, mentionsIn(group)])),
  };
}

function readEnum({ node }: PhpClass): Pick<OldClass, 'members' | 'cases'> {
  const cases = node.body.filter((member) => member.kind === 'enumcase');
  const values = cases.flatMap(({ value }) =>
    value?.kind === 'string' || value?.kind === 'number' ? value.value : [],
  );
  return { members: values.sort(), cases: cases.map(({ name }) => name.name) };
}

function readClass(code: CodeBase, root: string, file: string, text: string): OldClass {
  const path = join(root, file);
  const parsed = code.parsed(path, text);
  const [declared] = 'classes' in parsed ? parsed.classes : [];
  const head = text.slice(0, declared?.node.name?.loc.end.offset);
  const isModel = PREDECESSOR_HEADER.test(head);
  const isEnum = declared?.node.kind === 'enum';
  return {
    path,
    kind: isModel ? 'model' : BUILDER_HEADER.test(head) ? 'builder' : isEnum ? 'enum' : 'other',
    name: shortName(declared?.name ?? posix.basename(file, '.php')),
    namespace: declared?.section.namespace ?? '',
    imports: [...(declared?.section.imports.values() ?? [])],
    folder: posix.dirname(file),
    getters: [],
    members: [],
    cases: [],
    mentions: new Map(),
    ...(declared && isModel && readModel(declared, text)),
    ...(isEnum && readEnum(declared)),
  };
}

export function oldClassesIn(code: CodeBase, folder: string): OldClass[] {
  const occupants = new Map<string, Occupant>();
  scanOutput(folder, '', (name) => name.endsWith('.php'), occupants);
  return [...occupants]
    .sort(([left], [right]) => compareText(left, right))
    .flatMap(([file, occupant]) => (occupant.is === 'file' ? readClass(code, folder, file, occupant.text) : []));
}
