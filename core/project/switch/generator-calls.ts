import { allocate, invoke } from '../../source/php/calls.ts';
import type { CodeBase } from '../../source/php/code-base.ts';
import { type ForeignMethods, Trace } from '../../source/php/frame.ts';
import {
  type CodePlace,
  methodsOf,
  type PhpFile,
  type PhpFunction,
  placeOf,
  shortName,
} from '../../source/php/php-file.ts';
import { executeFile } from '../../source/php/statements.ts';
import { calledMethod, type Node, nodesIn } from '../../source/php/syntax.ts';
import { encloses, type ForeignCall, Instance, itemAt, UNKNOWN, type Value } from '../../source/php/values.ts';
import { lacking, unique } from '../../support/collections.ts';
import { type Note, OLD_NAMESPACE } from './note.ts';

/** A call of a method of the generator or of its configuration. */
export interface SetupCall extends ForeignCall {
  /** It has happened whenever `generateModels` is called. */
  readonly isCertain: boolean;
}

/** One call of `generateModels`, with its objects as they were at that time. */
export interface GeneratorCall {
  readonly node: Node;
  readonly place: CodePlace;
  readonly provider: Value;
  readonly destination: Value;
  /** The calls of the generator and of its configuration so far. Absent if either object is unknown. */
  readonly setup: readonly SetupCall[] | undefined;
  /** The calls so far whose object is unknown, and so may be one of the two. */
  readonly strays: readonly ForeignCall[];
  readonly trace: Trace;
  readonly workingFolder: Value | undefined;
}

const GENERATE = 'generatemodels';

/** The short name of the old generator's class that the value is an instance of, in lower case. */
export function oldClassOf(value: Value | undefined): string | undefined {
  const name = value instanceof Instance ? value.foreignClass?.toLowerCase() : undefined;
  return name?.startsWith(`${OLD_NAMESPACE.toLowerCase()}\\`) ? shortName(name) : undefined;
}

/** Nothing if it is left out. */
export function argumentOf(call: ForeignCall | undefined, position: number, name: string): Value | undefined {
  const key = [position, name].find((each) => call?.args.has(each));
  return call && key !== undefined ? itemAt(call.args, key) : undefined;
}

export function constructionOf(value: Value): ForeignCall | undefined {
  return value instanceof Instance ? value.calls.find(({ method }) => method === '__construct') : undefined;
}

function setupOf(generator: Value): ForeignCall[] | undefined {
  if (!(generator instanceof Instance) || oldClassOf(generator) !== 'modelgenerator') return undefined;
  const configuration = argumentOf(constructionOf(generator), 0, 'generatorConfiguration') ?? null;
  if (configuration === null) return [...generator.calls];
  const isKnown = configuration instanceof Instance && oldClassOf(configuration) === 'generatorconfiguration';
  return isKnown ? [...configuration.calls, ...generator.calls] : undefined;
}

interface Walk {
  readonly start: string;
  readonly included: ReadonlySet<string>;
  readonly calls: readonly GeneratorCall[];
}

function walk(code: CodeBase, start: string, enter: (trace: Trace) => void): Walk {
  const calls: GeneratorCall[] = [];
  const strays: ForeignCall[] = [];
  const foreignMethods: ForeignMethods = (receiver, call, node, trace) => {
    const method = call.method?.toLowerCase();
    if (receiver === UNKNOWN) strays.push(call);
    if (method === 'getprojectdir') return code.folder;
    if (method !== GENERATE)
      return oldClassOf(receiver) && method && !/^(get|is|has)/.test(method) ? receiver : UNKNOWN;
    calls.push({
      node,
      place: call.place,
      provider: argumentOf(call, 0, 'schemaProvider') ?? UNKNOWN,
      destination: argumentOf(call, 1, 'destination') ?? UNKNOWN,
      setup: setupOf(receiver)?.map((each) => ({ ...each, isCertain: encloses(each.branch, call.branch) })),
      strays: [...strays],
      trace,
      workingFolder: trace.workingFolder,
    });
    return null;
  };
  const trace = new Trace(code, foreignMethods);
  enter(trace);
  return { start, included: trace.included, calls };
}

/** A file that another includes counts as it is there. */
function walkFiles(code: CodeBase, files: readonly PhpFile[]): GeneratorCall[] {
  const walks = files.map((file) => walk(code, file.path, (trace) => executeFile(file, trace)));
  const isIncluded = ({ start }: Walk): boolean =>
    walks.some((other) => other.start !== start && other.included.has(start));
  return walks.filter((each) => !isIncluded(each)).flatMap(({ calls }) => calls);
}

/** For a function that a framework calls, such as that of a console command: its arguments are unknown. */
function walkFunction(code: CodeBase, file: PhpFile, routine: PhpFunction): readonly GeneratorCall[] {
  const { owner, node, section } = routine;
  return walk(code, file.path, (trace) => {
    executeFile(file, trace);
    const self = owner ? allocate({ name: owner.name, declaration: owner }, placeOf(node, section), trace) : UNKNOWN;
    const initialiser = code.methodOf(owner, '__construct');
    for (const each of unique([initialiser?.node === node ? routine : initialiser, routine]))
      if (each) invoke(each, undefined, trace, [['this', self]]);
  }).calls;
}

/** Those that nothing in the file calls come first, since they give the others their arguments. */
function entryPointsOf({ functions, classes }: PhpFile): PhpFunction[] {
  const routines = [...functions, ...classes.flatMap(methodsOf)];
  const called = new Set(routines.flatMap(({ node }) => nodesIn(node).map(calledMethod)));
  const inner = routines.filter(({ node }) => called.has(node.name?.name.toLowerCase()));
  return [...lacking(routines, inner), ...inner];
}

function usersOf(code: CodeBase, { classes, functions }: PhpFile): PhpFile[] {
  const names = [...classes, ...functions].flatMap(({ node }) => node.name?.name.replace(/\W/g, '.') ?? []);
  const paths = names.length > 0 ? code.pathsWith(new RegExp(String.raw`\b(?:${names.join('|')})\b`, 'i')) : [];
  return paths.flatMap((path) => code.fileAt(path) ?? []);
}

/** The files that seem to call the old generator. */
export function generatorScripts(code: CodeBase): string[] {
  return code.pathsWith(/->\s*generateModels\s*\(/i).filter((path) => code.texts.get(path)?.includes(OLD_NAMESPACE));
}

/** The calls that the scripts make, in order. One that no walk reaches is a note. */
export function generatorCalls(code: CodeBase, scripts: readonly string[], notes: Note[]): GeneratorCall[] {
  const files = scripts.flatMap((path) => {
    const file = code.fileOrFault(path);
    if ('sections' in file) return file;
    notes.push({ path, line: file.line, message: `Cannot read this file. ${file.message}` });
    return [];
  });
  const calls = walkFiles(code, unique([...files, ...files.flatMap((file) => usersOf(code, file))]));
  const isReached = (node: Node): boolean => calls.some((call) => call.node === node);
  for (const file of files) {
    const written = file.sections.flatMap(({ statements }) => statements.flatMap(nodesIn));
    const wanted = written.filter((node) => calledMethod(node) === GENERATE);
    for (const routine of entryPointsOf(file))
      if (!wanted.every(isReached))
        calls.push(...walkFunction(code, file, routine).filter(({ node }) => !isReached(node)));
    for (const { loc } of wanted.filter((node) => !isReached(node)))
      notes.push({
        path: file.path,
        line: loc.start.line,
        message: 'Cannot follow the code to this call. It has no target.',
      });
  }
  return calls;
}
