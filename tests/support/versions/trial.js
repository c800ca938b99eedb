// Generates both versions of each pair in both languages, and finds the calls that tell them apart.
import { rmSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { changesOf, LOCK_FILE, openProject } from '../../../core/index.ts';
import { folderWith, ROOT, read, write } from '../folders.js';
import { php } from '../php.js';
import { describeAll } from '../project.js';
import { load } from '../typescript.js';
import { KEYS, TAG, targetOptions } from './sources.js';
import { compareVersions } from './typescript-calls.js';

export const LANGUAGES = ['php', 'typescript'];
const SIDES = { before: 'Before', after: 'After' };

/** One project with a target for each version and language. */
async function planOf(versions) {
  const targets = versions.flatMap(({ options }, family) =>
    LANGUAGES.map((language) => [
      `${language}${family}`,
      {
        source: `s${family}/root.json`,
        output: `${language}${family}`,
        language,
        ...(language === 'php' && { namespace: `T\\Family${family}` }),
        ...targetOptions(options, language),
      },
    ]),
  );
  const config = {
    defaults: { strictness: 'lenient' },
    targets: Object.fromEntries(targets),
    runtime: { output: 'runtime', namespace: 'T\\Runtime' },
  };
  const sources = versions.map(({ source }, family) => [`s${family}/root.json`, source]);
  const cwd = folderWith({ 'modelwright.yml': config, ...Object.fromEntries(sources) });
  const opened = openProject({ cwd });
  if (!opened.project) throw new Error(describeAll(opened).join('\n'));
  const plan = await opened.project.plan();
  rmSync(cwd, { recursive: true });
  return new Map(plan.map((target) => [target.name, target]));
}

/**
 * A family is an original with its edits, and all have equally many. Each edit gives a trial in each language in which
 * both versions compile, and another for the way back.
 */
export async function trialsOf(families) {
  const originalPlan = await planOf(families.map(({ original }) => original));
  const runtime = originalPlan.get(null).files;
  const trials = [];
  for (const position of families[0].edits.keys()) {
    const editedPlan = await planOf(families.map(({ edits }) => edits[position].edited));
    for (const [family, { original, edits }] of families.entries()) {
      const { edited, inputs } = edits[position];
      for (const language of LANGUAGES) {
        const first = { version: original, target: originalPlan.get(`${language}${family}`) };
        const second = { version: edited, target: editedPlan.get(`${language}${family}`) };
        if (!first.target.output || !second.target.output) continue;
        for (const [before, after] of [
          [first, second],
          [second, first],
        ]) {
          const changes = changesOf([after.target], () => ({
            lock: before.target.files.get(LOCK_FILE),
            hasModels: true,
          }));
          const files = { before: before.target.files, after: after.target.files, runtime };
          trials.push({
            index: trials.length,
            language,
            before: before.version,
            after: after.version,
            inputs,
            changes,
            files,
          });
        }
      }
    }
  }
  return trials;
}

export const isSafe = ({ changes }) => changes.every(({ impact }) => impact === 'safe');

export function hasOtherCode({ files: { before, after } }) {
  return [...before].some(([path, text]) => path !== LOCK_FILE && after.get(path) !== text);
}

/** The files of both versions of every trial, where `place` puts them and as it rewrites them. */
function placed(trials, place) {
  const entries = trials.flatMap(({ index, files }) =>
    Object.entries(SIDES).flatMap(([side, version]) =>
      [...files[side]].filter(([path]) => path !== LOCK_FILE).map(([path, text]) => place(version, index, path, text)),
    ),
  );
  return Object.fromEntries(entries);
}

/** Each version gets a namespace of its own, so that one process can load both. */
function runPhp(cwd, trials) {
  write(`${cwd}/out/Runtime`, Object.fromEntries(trials[0]?.files.runtime ?? []));
  write(
    cwd,
    placed(trials, (version, index, path, text) => [
      `out/${version}/C${index}/${path}`,
      text.replaceAll(/\bT\\Family\d+/g, `T\\${version}\\C${index}`),
    ]),
  );
  const jobs = trials.map(({ index, inputs, files }) => ({
    index,
    inputs,
    classes: [...files.before.keys()]
      .filter((path) => path.endsWith('.php'))
      .map((path) => path.slice(0, -4).replaceAll('/', '\\')),
  }));
  write(cwd, { 'jobs.json': jobs, 'calls.php': read(ROOT, 'tests/support/versions/calls.php') });
  return php(cwd, "return require __DIR__ . '/calls.php';");
}

/** All versions share one runtime, so that it is bundled once. */
function runTypeScript(cwd, trials) {
  write(
    cwd,
    placed(trials, (version, index, path, text) =>
      path.startsWith('runtime/')
        ? [path, text]
        : [`${version}${index}/${path}`, text.replaceAll('./runtime/', './../runtime/')],
    ),
  );
  const indexes = load(
    cwd,
    trials.flatMap(({ index }) => [`Before${index}/index.ts`, `After${index}/index.ts`]),
  );
  return trials.map(({ inputs }, position) =>
    compareVersions(indexes[2 * position], indexes[2 * position + 1], inputs),
  );
}

/** Where an outcome first departs from the older one. A model may have gained members, but nothing else may. */
function departure(before, after, path = '') {
  if (isDeepStrictEqual(before, after)) return undefined;
  const isNested = [before, after].every((value) => typeof value === 'object' && value !== null);
  if (!isNested || Array.isArray(before) !== Array.isArray(after))
    return `${path} is ${JSON.stringify(after)}, was ${JSON.stringify(before)}`;
  const keys = Object.keys('$class' in before ? before : { ...before, ...after });
  return keys.map((key) => departure(before[key], after[key], `${path}/${key}`)).find(Boolean);
}

/** The keys that the report calls new properties. */
function addedKeys(changes) {
  const places = changes.filter(({ rule }) => rule === 'property-added').map(({ subject, text }) => subject ?? text[1]);
  return [...KEYS, TAG].filter((key) => places.some((place) => new RegExp(`\\b${key}$`).test(place)));
}

/** The filter `dateTime` reads some texts as the present moment. The documents' own dates are in 2024. */
const PRESENT_DATE = /20(?!24)\d\d-\d\d-/;

function differencesIn({ changes }, unequal) {
  const added = addedKeys(changes);
  return unequal.flatMap(({ call, documents, before, after }) => {
    if (added.some((key) => documents.some((json) => json.includes(`"${key}":`)))) return [];
    if (PRESENT_DATE.test(JSON.stringify(before))) return [];
    const what = after.throws ? `throws ${after.throws}` : departure(before.gives, after.gives);
    return what ? `${call} on ${documents.join(' and ')}: ${what}` : [];
  });
}

/** The trials, each with the number of its calls and with the differences that no new property explains. */
export async function run(trials) {
  const cwd = folderWith();
  const results = [];
  for (const [language, runAll] of Object.entries({ php: runPhp, typescript: runTypeScript })) {
    const own = trials.filter((trial) => trial.language === language);
    const answers = await runAll(cwd, own);
    for (const [position, { count, unequal }] of answers.entries())
      results.push({ ...own[position], calls: count, differences: differencesIn(own[position], unequal) });
  }
  rmSync(cwd, { recursive: true });
  return results;
}
