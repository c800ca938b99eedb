import { resolve } from 'node:path';
import { getInput } from '@actions/core';
import { context } from '@actions/github';
import { unique } from '../../core/index.ts';
import { Failure } from '../failure.ts';

const MODES = ['pull-request', 'commit', 'check', 'generate'] as const;
const OPEN_WHEN = ['any-change', 'models-change'] as const;
const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';

export interface Inputs {
  readonly mode: (typeof MODES)[number];
  readonly workspace: string;
  /** Absolute. */
  readonly workingDirectory: string;
  readonly config: string | undefined;
  readonly only: readonly string[];
  readonly addPaths: readonly string[];
  /** Names of upstreams, or `all`. */
  readonly update: readonly string[];
  readonly openWhen: (typeof OPEN_WHEN)[number];
  readonly token: string;
  readonly base: string | undefined;
  readonly branch: string | undefined;
  readonly title: string | undefined;
  readonly commitMessage: string;
  readonly author: { readonly name: string; readonly email: string };
  readonly labels: readonly string[];
  readonly reviewers: readonly string[];
  readonly teamReviewers: readonly string[];
  readonly assignees: readonly string[];
  readonly draft: boolean;
  readonly signCommits: boolean;
  readonly failOnBreaking: boolean;
  readonly acceptLabel: string | undefined;
  readonly comment: boolean;
  readonly impactLabels: boolean;
  readonly autoMerge: boolean;
  readonly allowPlugins: boolean;
}

function list(name: string): string[] {
  return getInput(name)
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

function flag(name: string): boolean {
  const text = getInput(name).toLowerCase();
  if (!['', 'true', 'false'].includes(text)) throw new Failure(`The input "${name}" must be true or false.`);
  return text === 'true';
}

function branchName(name: string): string | undefined {
  return getInput(name).replace(/^refs\/heads\//, '') || undefined;
}

/** The first is the default. */
function choice<T extends string>(name: string, values: readonly T[]): T {
  const value = values.find((known) => known === (getInput(name) || values[0]));
  if (!value) throw new Failure(`The input "${name}" must be one of ${values.join(', ')}.`);
  return value;
}

export function readInputs(): Inputs {
  const mode = choice('mode', MODES);
  const update = list('update');
  if (mode === 'check' && update.length > 0)
    throw new Failure('The input "update" does not go with "mode: check", which changes no file.');
  const [, name, email] = /^([^<>]+?)\s*<([^<>]+)>$/.exec(getInput('author') || BOT) ?? [];
  if (!name || !email) throw new Failure('The input "author" must have the form "Name <email>".');
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  // A merge queue's branch is temporary, and what is pushed to it is never merged.
  const onlyChecks = context.eventName === 'merge_group' && mode !== 'generate';
  return {
    mode: onlyChecks ? 'check' : mode,
    workspace,
    workingDirectory: resolve(workspace, getInput('working-directory')),
    config: getInput('config') || undefined,
    only: list('only'),
    addPaths: list('add-paths'),
    update: onlyChecks ? [] : update.includes('all') ? ['all'] : unique(update).sort(),
    openWhen: choice('open-when', OPEN_WHEN),
    token: getInput('token'),
    base: branchName('base'),
    branch: branchName('branch'),
    title: getInput('title') || undefined,
    commitMessage: getInput('commit-message') || 'Update the generated models',
    author: { name, email },
    labels: list('labels'),
    reviewers: list('reviewers'),
    teamReviewers: list('team-reviewers').map((team) => team.replace(/^.*\//, '')),
    assignees: list('assignees'),
    draft: flag('draft'),
    signCommits: flag('sign-commits'),
    failOnBreaking: flag('fail-on-breaking'),
    acceptLabel: getInput('accept-label') || undefined,
    comment: flag('comment'),
    impactLabels: flag('impact-labels'),
    autoMerge: flag('auto-merge'),
    allowPlugins: flag('allow-plugins'),
  };
}
