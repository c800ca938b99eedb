import * as assert from 'uvu/assert';
import { changesOf, LOCK_FILE, openProject } from '../../core/index.ts';
import { folderWith, write } from './folders.js';

/** Each target's sources are checked against the outputs of all others, so several small projects are quicker. */
const PAIRS_IN_A_PROJECT = 100;

/**
 * The changes from each first schema to the second. Each pair has a target of its own, so that no two share an entry.
 * A third item has options for both versions, and a fourth those that the second adds.
 */
export async function changesBetween(pairs, options, top) {
  if (pairs.length > PAIRS_IN_A_PROJECT) {
    const first = await changesBetween(pairs.slice(0, PAIRS_IN_A_PROJECT), options, top);
    return [...first, ...(await changesBetween(pairs.slice(PAIRS_IN_A_PROJECT), options, top))];
  }
  const files = (side) => Object.fromEntries(pairs.map((pair, index) => [`s${index}.json`, pair[side]]));
  const targets = (side) =>
    pairs.map(([, , both, later], index) => [
      `t${index}`,
      { source: `s${index}.json`, output: `out${index}`, namespace: `T${index}`, ...both, ...(side === 1 && later) },
    ]);
  const config = (side) => ({
    defaults: { strictness: 'lenient', ...options },
    targets: Object.fromEntries(targets(side)),
    runtime: { output: 'runtime', namespace: 'Runtime' },
    ...top,
  });
  const cwd = folderWith({ 'modelwright.yml': config(0), ...files(0) });
  const changes = await changesAfter(cwd, { 'modelwright.yml': config(1), ...files(1) });
  return pairs.map((_, index) => changes.filter(({ target }) => target === `t${index}`));
}

/** Each case has a name, a pair, and a pattern for each entry that is not safe, as `impact rule: message => witness`. */
export async function expectAlarms(cases) {
  const reports = await changesBetween(cases.map(([, pair]) => pair));
  const wrong = cases.flatMap(([name, , ...patterns], index) => {
    const alarms = reports[index]
      .filter(({ impact }) => impact !== 'safe')
      .map(
        ({ impact, rule, text, witness }) => `${impact} ${rule}: ${text.join('')}${witness ? ` => ${witness}` : ''}`,
      );
    const isRight =
      alarms.length === patterns.length && patterns.every((pattern) => alarms.some((text) => pattern.test(text)));
    return isRight ? [] : `${name}: ${JSON.stringify(alarms)}`;
  });
  assert.equal(wrong, []);
}

/** The changes that an edit makes to a project. */
export async function changesAfter(cwd, files) {
  const plan = () => openProject({ cwd }).project.plan();
  const locks = new Map((await plan()).map(({ name, files: own }) => [name, own.get(LOCK_FILE)]));
  write(cwd, files);
  return changesOf(await plan(), ({ name }) => ({ lock: locks.get(name), hasModels: true }));
}
