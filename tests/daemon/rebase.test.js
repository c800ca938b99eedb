import { chmodSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli, generateWithBuild } from '../support/cli.js';
import { folderWith, read, write } from '../support/folders.js';
import { commitAll, git, gitWith } from '../support/git.js';
import { configWith, object, projectWith, string } from '../support/project.js';
import { ROUNDS } from '../support/random.js';
import { stopWatchers, watch } from '../support/watcher.js';

const having = (key) => object({ [key]: string });
test.after.each(stopWatchers);

/** `topic` changes a schema three times, and `main` has moved on. The hooks make each step of git's slow. */
async function diverged(commitsModels) {
  const cwd = projectWith({ a: having('base') });
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  await generateWithBuild(cwd);
  commitAll(cwd);
  git(cwd, 'checkout', '--quiet', '-b', 'topic');
  for (const key of ['one', 'two', 'three']) {
    write(cwd, { 'schemas/a.json': having(key) });
    if (commitsModels) await generateWithBuild(cwd);
    commitAll(cwd, key);
  }
  git(cwd, 'checkout', '--quiet', 'main');
  commitAll(write(cwd, { 'notes.txt': 'more' }));
  for (const hook of ['.git/hooks/post-commit', '.git/hooks/post-applypatch']) {
    write(cwd, { [hook]: '#!/bin/sh\nsleep 0.25\ngit diff-files --quiet || touch .git/was-dirty\n' });
    chmodSync(`${cwd}/${hook}`, 0o755);
  }
  return cwd;
}

const SERIES = {
  'a rebase with --exec': (cwd) => git(cwd, 'rebase', '--exec', 'sleep 0.1', 'main', 'topic^0'),
  'a rebase that applies patches': (cwd) => git(cwd, 'rebase', '--apply', 'main', 'topic^0'),
  'a series of picks': (cwd) => git(cwd, 'cherry-pick', 'main..topic'),
  am: (cwd) => gitWith({ cwd, input: `${git(cwd, 'format-patch', '--stdout', 'main..topic')}\n` }, 'am'),
};

for (const commitsModels of [false, true]) {
  test(`the watcher writes nothing during a series of commits, and catches up ${JSON.stringify({ commitsModels })}`, async () => {
    const cwd = await diverged(commitsModels);
    const run = await watch(cwd);
    for (const [name, series] of ROUNDS.flatMap(() => Object.entries(SERIES))) {
      git(cwd, 'checkout', '--quiet', '--force', '--detach', 'main');
      await run.sees('out/A.php', 'getBase');
      series(cwd);
      assert.throws(() => read(cwd, '.git/was-dirty'), /ENOENT/, name);
      await run.sees('out/A.php', 'getThree');
      await run.sees('out/modelwright.lock', '@three api');
    }
  });
}

for (const [stop, edit] of [
  ['edit', '1s/pick/edit/'],
  ['break', '1s/$/\\nbreak/'],
]) {
  test(`at the ${stop} of a rebase it waits, until the user saves a schema`, async () => {
    const cwd = await diverged(false);
    const run = await watch(cwd);
    const editor = folderWith({ 'edit.sed': `${edit}\n` });
    const env = { GIT_SEQUENCE_EDITOR: `sed -i.old -f ${editor}/edit.sed` };
    gitWith({ cwd, env }, 'rebase', '--interactive', 'main', 'topic');
    await run.says(/Waiting: git is in the middle of a rebase/);
    await sleep(400);
    assert.is(git(cwd, '--no-optional-locks', 'status', '--short'), '');
    write(cwd, { 'schemas/a.json': having('edited') });
    await run.sees('out/A.php', 'getEdited');
  });
}

/** Commits the files, with the models that follow from them. */
async function commitGenerated(cwd, files, repository = cwd) {
  await generateWithBuild(write(cwd, files));
  commitAll(repository);
}

const UNMARKED_CONFLICTS = {
  'apply --3way': (cwd) => {
    commitAll(cwd);
    const input = `${git(cwd, 'diff', 'main~', 'topic')}\n`;
    assert.throws(() => gitWith({ cwd, input }, 'apply', '--3way'));
  },
  'checkout --merge': (cwd) => git(cwd, 'checkout', '--merge', 'topic'),
};

for (const [name, conflict] of Object.entries(UNMARKED_CONFLICTS)) {
  test(`it leaves the conflict of ${name} alone, until it is resolved`, async () => {
    const cwd = projectWith({ a: having('a') });
    git(cwd, 'init', '--quiet', '--initial-branch=main');
    await commitGenerated(cwd, {});
    git(cwd, 'checkout', '--quiet', '-b', 'topic');
    await commitGenerated(cwd, { 'schemas/b.json': having('b') });
    git(cwd, 'checkout', '--quiet', 'main');
    await generateWithBuild(write(cwd, { 'schemas/c.json': having('c') }));
    const run = await watch(cwd);
    conflict(cwd);
    await run.says(/Waiting: git is in the middle of a merge with conflicts/);
    assert.match(read(cwd, 'out/modelwright.lock'), '<<<<<<<');
    git(cwd, 'add', '--all');
    await run.wait(async () => (await cli(cwd, 'check')).status === 0);
  });
}

const OUTPUT_REPOSITORIES = {
  'is a repository of its own': (cwd) => `${write(cwd, { 'out/.keep': '' })}/out`,
  'is a link into another repository': (cwd) => {
    const other = folderWith({ 'models/.keep': '' });
    symlinkSync(`${other}/models`, `${cwd}/out`);
    return other;
  },
};

for (const [name, prepare] of Object.entries(OUTPUT_REPOSITORIES)) {
  test(`it waits for a rebase where the output folder ${name}`, async () => {
    const cwd = projectWith({});
    const repository = prepare(cwd);
    git(repository, 'init', '--quiet', '--initial-branch=main');
    for (const key of ['one', 'two', 'three'])
      await commitGenerated(cwd, { 'schemas/a.json': having(key) }, repository);
    const run = await watch(cwd);
    git(repository, 'rebase', '--force-rebase', '--exec', 'sleep 0.8', 'HEAD~2');
    await run.says(/Waiting: git is in the middle of a rebase/);
    write(cwd, { 'schemas/a.json': having('afterwards') });
    await run.sees('out/A.php', 'getAfterwards');
  });
}

const FIRST_EDITS = {
  save: [{ 'schemas/a.json': having('edited') }, /@edited api/],
  deletion: [{ 'schemas/b.json': null }, /^(?!.*@gone api)/s],
};

for (const [name, [files, lock]] of Object.entries(FIRST_EDITS)) {
  test(`the first ${name} at an edit stop generates, also if the rebase changed the config`, async () => {
    const cwd = projectWith({ a: having('base'), b: having('gone') });
    git(cwd, 'init', '--quiet', '--initial-branch=main');
    await commitGenerated(cwd, {});
    await commitGenerated(cwd, { 'schemas/a.json': having('one') });
    await commitGenerated(cwd, { 'modelwright.yml': configWith({ namespace: 'Later' }) });
    const run = await watch(cwd);
    const editor = folderWith({ 'edit.sed': '1s/pick/edit/\n' });
    const env = { GIT_SEQUENCE_EDITOR: `sed -i.old -f ${editor}/edit.sed` };
    gitWith({ cwd, env }, 'rebase', '--interactive', 'HEAD~2');
    await run.says(/Waiting: git is in the middle of a rebase/);
    write(cwd, files);
    await run.wait(() => lock.test(read(cwd, 'out/modelwright.lock')));
    assert.not.match(read(cwd, 'out/A.php'), 'namespace Later');
  });
}

test.run();
