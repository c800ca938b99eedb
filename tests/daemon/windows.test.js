// What Windows does, played on the system that runs the tests.
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FollowUp } from '../../daemon/watch/follow-up.ts';
import { CLI, cli, launch, until } from '../support/cli.js';
import { folderWith, read, write } from '../support/folders.js';
import { object, projectWith, string } from '../support/project.js';

/** Changes a model while its file refuses that many renames. */
async function regenerateRefusing(code, times) {
  const cwd = projectWith({ a: object({ old: string }) });
  await cli(cwd, 'generate');
  write(cwd, {
    'schemas/a.json': object({ new: string }),
    'scanner.mjs': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      let left = ${times};
      fs.renameSync = (from, to) => {
        if (to.endsWith('A.php') && left-- > 0) throw Object.assign(new Error('refused'), { code: '${code}' });
        renameSync(from, to);
      };
      syncBuiltinESMExports();`,
  });
  const args = ['--import', pathToFileURL(join(cwd, 'scanner.mjs')).href, CLI, 'generate'];
  const { status } = await launch(process.execPath, args, { cwd }).done;
  return {
    passes: status === 0,
    getter: /get(Old|New)/.exec(read(cwd, 'out/A.php'))[0],
    leftovers: readdirSync(join(cwd, 'out')).filter((name) => name.endsWith('.tmp')),
  };
}

test('a file that is in use for a moment is written', async () => {
  for (const code of ['EPERM', 'EACCES', 'EBUSY'])
    assert.equal(await regenerateRefusing(code, 3), { passes: true, getter: 'getNew', leftovers: [] }, code);
});

test('one that stays in use, or fails for another cause, is an error and stays whole', async () => {
  const failed = { passes: false, getter: 'getOld', leftovers: [] };
  assert.equal(await regenerateRefusing('EPERM', Infinity), failed);
  assert.equal(await regenerateRefusing('ENOSPC', 1), failed);
});

test('--exec gets every file under a shell that takes 8,191 characters', async () => {
  const folder = folderWith({
    shell: '#!/bin/sh\n[ "$(printf %s "$2$MODELWRIGHT_FILES" | wc -c)" -le 8191 ] && exec sh "$@"\n',
  });
  chmodSync(join(folder, 'shell'), 0o755);
  const files = Array.from({ length: 600 }, (_, index) => `C:\\shop\\src\\Model\\Model${index}.php`);
  const command = `printf '%s\\n' "$MODELWRIGHT_FILES" >> '${folder}/seen' # ${'long '.repeat(200)}`;
  const failures = [];
  const followUp = new FollowUp(command, false, (message) => failures.push(message));
  const { platform } = process;
  process.env.comspec = join(folder, 'shell');
  Object.defineProperty(process, 'platform', { value: 'win32' });
  try {
    followUp.add(files);
    const hasLast = () => existsSync(join(folder, 'seen')) && read(folder, 'seen').includes(files.at(-1));
    await until(() => failures.length > 0 || hasLast());
  } finally {
    Object.defineProperty(process, 'platform', { value: platform });
  }
  assert.equal(failures, []);
  assert.is(read(folder, 'seen'), `${files.join('\n')}\n`);
});

test.run();
