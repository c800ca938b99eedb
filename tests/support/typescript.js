import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, write } from './folders.js';
import { generated } from './project.js';

export function bundle(cwd, contents) {
  return buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    format: 'cjs',
    logLevel: 'silent',
  }).outputFiles[0].text;
}

/** Runs generated modules, and gives their exports. */
export function load(cwd, paths) {
  const entry = paths.map((path, index) => `export * as m${index} from './${path}';`).join('\n');
  const module = { exports: {} };
  new Function('module', bundle(cwd, entry))(module);
  return paths.map((_, index) => module.exports[`m${index}`]);
}

/** What every getter gives, at any depth, with the class of each model. */
export function dump(value) {
  if (value instanceof Date || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(dump);
  const prototype = Object.getPrototypeOf(value);
  const isModel = prototype !== Object.prototype;
  const keys = isModel
    ? Object.getOwnPropertyNames(prototype).filter((name) => Object.getOwnPropertyDescriptor(prototype, name).get)
    : Object.keys(value);
  return Object.fromEntries([
    ...(isModel ? [['class', value.constructor.name.replace(/^_/, '')]] : []),
    ...keys.map((key) => [key, dump(value[key])]),
  ]);
}

/** The settings of `tsc` for a folder that is `withPackages`. */
export const WITH_PACKAGES = { lib: ['es2023', 'dom'], skipLibCheck: true, allowImportingTsExtensions: true };

export function withPackages(cwd) {
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  return cwd;
}

/** What `tsc` says of a folder's TypeScript files under the strictest settings. */
export function typeErrors(cwd, resolution = 'nodenext', more = {}) {
  const strict = [
    'strict',
    'exactOptionalPropertyTypes',
    'noUncheckedIndexedAccess',
    'erasableSyntaxOnly',
    'verbatimModuleSyntax',
    'noImplicitOverride',
    'noEmit',
  ];
  const compilerOptions = {
    ...Object.fromEntries(strict.map((flag) => [flag, true])),
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    module: resolution === 'bundler' ? 'esnext' : resolution,
    moduleResolution: resolution,
    ...more,
  };
  write(cwd, { 'tsconfig.json': { compilerOptions }, 'package.json': { type: 'module' } });
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return status === 0 ? '' : `${stdout}${stderr}tsc failed`;
}

/** Generates the schemas as TypeScript, and gives the exports of the index. */
export async function typescriptModels(schemas, options, files) {
  const cwd = await generated(schemas, { language: 'typescript', namespace: undefined, ...options }, files);
  return { ...load(cwd, ['out/index.ts'])[0], cwd };
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    if (error.violations) return error;
    throw error;
  }
  return undefined;
}

/** The violations of an action as "pointer keyword"; none if it succeeds. */
export function violations(action) {
  return (thrown(action)?.violations ?? []).map(({ pointer, keyword }) => `${pointer} ${keyword}`.trim());
}

/** Runs a script with the index as `models` in a process of limited memory, and gives what it returns. */
export function runCapped(cwd, megabytes, source) {
  const script = `import * as models from './out/index.ts';\nconsole.log(JSON.stringify((() => {${source}})()));`;
  write(cwd, { 'capped.cjs': bundle(cwd, script) });
  const args = [`--max-old-space-size=${megabytes}`, 'capped.cjs'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`Node failed in ${cwd}:\n${stderr.slice(0, 3000)}`);
  return JSON.parse(stdout);
}
