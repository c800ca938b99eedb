import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { folderWith, ROOT, read, snapshot, write } from '../support/folders.js';
import { php } from '../support/php.js';

const AUTOLOAD = String.raw`<?php
  spl_autoload_register(fn ($class) => require __DIR__ . '/../generated/' . strtr(substr($class, 4), '\\', '/') . '.php');`;

test('the monorepo example has an unedited copy, and passes the total of an order to an invoice', async () => {
  const cwd = folderWith(snapshot(join(ROOT, 'examples/monorepo')));
  for (const command of ['generate', 'check']) {
    const { status, stdout, stderr } = await cli(cwd, command);
    assert.equal({ status, stderr }, { status: 0, stderr: '' }, stdout + stderr);
  }
  write(cwd, { 'vendor/autoload.php': AUTOLOAD });
  const printed = await php(cwd, `ob_start(); require __DIR__ . '/bill.php'; return ob_get_clean();`);
  assert.fixture(printed, /^```text\n([^`]*)```/m.exec(read(cwd, 'README.md'))[1]);
});

test.run();
