import { simpleGit } from 'simple-git';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Git } from '../../action/git/git.ts';
import { folderWith } from '../support/folders.js';

const SILENT = ['check-ref-format', 'refs/heads/main'];

/** The delays of the timers that are set during the work. */
async function pausesDuring(work) {
  const pauses = [];
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, delay, ...rest) => {
    pauses.push(delay);
    return setTimeout(callback, delay, ...rest);
  };
  try {
    await work();
  } finally {
    globalThis.setTimeout = setTimeout;
  }
  return pauses;
}

test("a command that prints nothing is spared simple-git's pause", async () => {
  const folder = folderWith();
  const plain = simpleGit({ baseDir: folder, completion: { onClose: true, onExit: false } });
  assert.equal(await pausesDuring(() => plain.raw(SILENT)), [50], 'simple-git no longer needs skipWaitForOutput');
  const git = new Git(folder, '', '', []);
  assert.equal(await pausesDuring(() => git.attempt(SILENT)), []);
  assert.equal(await git.attempt(SILENT), { status: 0, stdout: '', stderr: '', bytes: Buffer.alloc(0) });
});

test.run();
