import { execFileSync } from 'node:child_process';
import { devNull } from 'node:os';

export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
const PERSON = {
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};
/** Else each commit and fetch starts one more git, which finds nothing to do. */
const NO_MAINTENANCE = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'maintenance.auto', GIT_CONFIG_VALUE_0: 'false' };

export function gitWith({ cwd, input, env }, ...args) {
  return execFileSync('git', args, {
    cwd,
    input,
    encoding: 'utf8',
    env: { ...GIT_ENV, ...PERSON, ...NO_MAINTENANCE, ...env },
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  }).trim();
}

export function git(cwd, ...args) {
  return gitWith({ cwd }, ...args);
}

export function commitAll(cwd, message = 'Change') {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--quiet', '--allow-empty', '--message', message);
  return git(cwd, 'rev-parse', 'HEAD');
}
