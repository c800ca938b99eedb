import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { GitActivity } from '../../daemon/watch/git-activity.ts';
import { folderWith, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';

test('a conflict is seen in a hook of another repository, which points git at its own', () => {
  const cwd = folderWith({ 'a.txt': 'base' });
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  commitAll(cwd);
  git(cwd, 'checkout', '--quiet', '-b', 'topic');
  commitAll(write(cwd, { 'a.txt': 'theirs' }));
  git(write(cwd, { 'a.txt': 'ours' }), 'checkout', '--merge', 'main');
  const other = folderWith();
  git(other, 'init', '--quiet');
  Object.assign(process.env, { GIT_DIR: join(other, '.git'), GIT_INDEX_FILE: join(other, '.git/index') });
  assert.is(new GitActivity().around([cwd], []), 'git is in the middle of a merge with conflicts');
});

test.run();
