// The value objects of docs/filters.md, with the real symfony/uid and brick/math. Laravel brings both.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { generate } from '../../core/library.ts';
import { launch } from '../support/cli.js';
import { folderWith, ROOT, read } from '../support/folders.js';
import { describeAll } from '../support/project.js';
import { checksOf } from './support/checks.js';
import { vendorOf } from './support/packages.js';

export default async function (release) {
  const section = read(ROOT, 'docs/filters.md').split('## Value objects for a format')[1];
  const blocks = [...section.matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm)];
  const files = blocks
    .filter(([, , file]) => file)
    .map(([, language, file, text]) => [file, language === 'php' ? `<?php\n${text}` : text]);
  const cwd = folderWith({
    ...Object.fromEntries(files),
    'run.php': String.raw`<?php
      (require $argv[1])->setPsr4('App\\', __DIR__ . '/src');
      require __DIR__ . '/invoice.php';`,
  });
  const autoloader = join(await vendorOf(release), 'autoload.php');
  await checksOf(release.name)('the value objects of the docs', async () => {
    assert.deepEqual(describeAll(await generate({ cwd })), []);
    const { stdout, stderr } = await launch('php', ['run.php', autoloader], { cwd }).done;
    assert.equal(stdout + stderr, blocks.at(-1)[3].trim());
  });
}
