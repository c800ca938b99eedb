import * as assert from 'uvu/assert';
import { openProject, updateUpstreams } from '../../../core/index.ts';
import { folderWith, read, snapshot } from '../../support/folders.js';
import { GIT_ENV } from '../../support/git.js';
import { configWith } from '../../support/project.js';

export const RECORD = 'modelwright-upstream.lock';

export function configFollowing(upstream, top = {}, options = {}) {
  return { 'modelwright.yml': configWith(options, { upstreams: { v: { into: 'schemas/v', ...upstream } }, ...top }) };
}

export function following(upstream, top, options) {
  return folderWith(configFollowing(upstream, top, options));
}

export async function update(cwd, names = [], environment = {}) {
  const { project, diagnostics } = openProject({ cwd });
  return project ? updateUpstreams(project.config, names, { ...GIT_ENV, ...environment }) : { ok: false, diagnostics };
}

export async function updated(cwd, names, environment) {
  const result = await update(cwd, names, environment);
  assert.ok(result.ok, JSON.stringify(result.diagnostics));
  return result;
}

/** The update must fail and change nothing. Gives all that it says. */
export async function refusal(cwd, names, environment) {
  const before = snapshot(cwd);
  const { ok, diagnostics } = await update(cwd, names, environment);
  assert.equal([ok, snapshot(cwd)], [false, before]);
  return diagnostics.flatMap(({ message, hint, excerpt }) => [message, hint, excerpt]).join('\n');
}

export const copiedIn = (cwd) => Object.keys(snapshot(`${cwd}/schemas/v`)).filter((path) => path !== RECORD);
export const recordIn = (cwd) => JSON.parse(read(cwd, `schemas/v/${RECORD}`));
