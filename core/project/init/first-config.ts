import { posix } from 'node:path';
import { pascalCase } from '../../model/naming/words.ts';
import type { Findings } from '../../source/project/detect-project.ts';
import { lacking, unique } from '../../support/collections.ts';
import { scalar } from '../yaml-scalar.ts';
import { targetNames } from './target-names.ts';

export const CONFIG_HEAD = '# Paths are relative to this file. Run "modelwright generate" to write the models.';
const STRICTNESS = ['# Let faults pass in schemas that you do not own:', '# strictness: lenient'];
const WIDE_SETTERS = 'wideSetters: true # a setter takes what the constructor takes';
const PLAIN_TARGET = 'schemas';

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** For each of the schemas, the outermost folder that holds nothing but them; else the file. */
function sourcesFor(schemas: readonly string[], findings: Findings): string[] {
  const otherFiles = [...findings.otherFiles, ...lacking(findings.schemas, schemas)];
  const widest = (path: string): string => {
    const folder = posix.dirname(path);
    const isPure = folder !== '.' && !otherFiles.some((other) => other.startsWith(`${folder}/`));
    const isOwnFolder =
      schemas.some((schema) => posix.dirname(schema) === folder) || /schema/i.test(posix.basename(folder));
    return isPure && isOwnFolder ? widest(folder) : path;
  };
  return schemas.length > 0 ? unique(schemas.map(widest)) : ['schemas'];
}

function sourceLines(sources: readonly string[]): string[] {
  const texts = sources.map(scalar);
  return texts.length === 1 ? [`source: ${texts[0]}`] : ['source:', ...texts.map((text) => `  - ${text}`)];
}

export function phpDestination({ autoload }: Findings): { namespace: string; output: string } {
  const { namespace, folder } = autoload ?? { namespace: 'App\\', folder: 'src' };
  return { namespace: `${namespace}Model`, output: posix.join(folder, 'Model') };
}

/** With a name, a sub-folder of where a single target would write. */
function destinationLines(findings: Findings, ...name: [string] | []): string[] {
  if (findings.typescript) return [`output: ${posix.join('src/models', ...name)}`];
  const { namespace, output } = phpDestination(findings);
  const below = name.map(pascalCase);
  return [`output: ${scalar(posix.join(output, ...below))}`, `namespace: ${scalar([namespace, ...below].join('\\'))}`];
}

function languageLines({ typescript, integrations }: Findings): string[] {
  if (!typescript)
    return [WIDE_SETTERS, ...(integrations.length > 0 ? [`integrations: [${integrations.join(', ')}]`] : [])];
  return [
    'language: typescript',
    WIDE_SETTERS,
    `importExtension: ${typescript.importExtension} # js, none, or ts to run without a build`,
  ];
}

function apiLines(isVendors: boolean): string[] {
  return [
    '# A class for each operation, and a client:',
    'operations: true',
    "# For somebody else's API. It reads responses tolerantly, and checks what you send strictly:",
    `${isVendors ? '' : '# '}tolerant: responses`,
    '# Your side of the API, client or server. A server gets no client, and the change report passes over what cannot hurt you:',
    '# role: client',
  ];
}

function oneTarget(findings: Findings): string[] {
  const target = [
    '# A folder, file, glob or URL, or a list of them.',
    ...sourceLines(sourcesFor(findings.schemas, findings)),
    '# Sub-folders of the source become sub-folders and sub-namespaces here.',
    ...destinationLines(findings),
    ...(findings.typescript || findings.integrations.length > 0 ? [] : ['# language: typescript']),
    ...languageLines(findings),
    ...STRICTNESS,
    ...(findings.hasOpenApi ? apiLines(findings.callsVendors) : []),
  ];
  return ['targets:', '  models:', ...indented(indented(target))];
}

/** Descriptions tend to have the same names, such as `Error`, and each has a `Client`. */
function targetForEachDescription(findings: Findings): string[] {
  const { descriptions, plainSchemas, typescript } = findings;
  const names = targetNames(descriptions, ['runtime', PLAIN_TARGET]);
  const target = (name: string, sources: readonly string[], options: readonly string[]): string[] =>
    indented([
      `${scalar(name)}:`,
      ...indented([...sourceLines(sources), ...destinationLines(findings, name), ...options]),
    ]);
  const explained = descriptions.findIndex(({ isOpenApi }) => isOpenApi);
  const targets = descriptions.flatMap(({ path, isOpenApi, isVendors }, index) => {
    const options = isOpenApi ? apiLines(isVendors) : [];
    const settings = options.filter((line) => /^(# )?[a-z]+: /.test(line));
    return target(names[index] ?? '', [path], index === explained ? [...STRICTNESS, ...options] : settings);
  });
  return [
    'defaults:',
    ...indented(languageLines(findings)),
    ...(typescript
      ? []
      : ['# One copy for all targets.', 'runtime:', ...indented(destinationLines(findings, 'runtime'))]),
    '# Each description has a target of its own, so that the names of their classes do not clash.',
    'targets:',
    ...targets,
    ...(plainSchemas.length > 0 ? target(PLAIN_TARGET, sourcesFor(plainSchemas, findings), []) : []),
  ];
}

export function configText(findings: Findings): string {
  const targets = findings.descriptions.length > 1 ? targetForEachDescription(findings) : oneTarget(findings);
  return `${[CONFIG_HEAD, 'edition: 2', ...targets].join('\n')}\n`;
}
