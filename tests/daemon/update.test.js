import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { folderWith, read, write } from '../support/folders.js';
import { configWith, object, string } from '../support/project.js';
import { contractsRepository } from '../support/upstreams.js';
import { stopWatchers, watch } from '../support/watcher.js';

test.after.each(stopWatchers);

test('update says from what to what, a watcher follows it, and check fails for an edit', async () => {
  const { url, release } = contractsRepository({ 'schemas/a.json': object({ a: string }) }, 'v1.0.0');
  const upstreams = { contracts: { git: url, ref: '^1', path: 'schemas', into: 'schemas' } };
  const cwd = folderWith({ 'modelwright.yml': configWith({}, { upstreams }) });
  const watcher = await watch(cwd);
  await watcher.says(/has not been fetched/);
  assert.match((await cli(cwd, 'update')).stdout, 'contracts: updated to v1.0.0 in schemas; files: 2 created\n');
  await watcher.sees('out/A.php', 'getA');

  release({ 'schemas/a.json': object({ b: { $ref: '../b.json' } }), 'b.json': object({ c: string }) }, 'v1.1.0');
  const [{ from, to, files }] = JSON.parse((await cli(cwd, 'update', 'contracts', '--json')).stdout).upstreams;
  assert.equal([from.tag, to.tag, files.length], ['v1.0.0', 'v1.1.0', 3]);
  await watcher.sees('out/A.php', 'getB');
  stopWatchers();

  write(cwd, { 'schemas/a.json': `${read(cwd, 'schemas/a.json')} ` });
  const [checked, mistyped] = await Promise.all([cli(cwd, 'check'), cli(cwd, 'update', 'contract')]);
  assert.equal([checked.status, mistyped.status], [2, 2]);
  assert.match(checked.stderr, /^schemas\/a.json: error: .*edited by hand.*\n.*"overlays"/);
});

test('init --workflow adds a schedule, and a job for each upstream', async () => {
  const upstreams = { one: { git: 'a', into: 'schemas/a' }, true: { git: 'b', into: 'schemas/b' } };
  const cwd = folderWith({ 'app.yml': configWith({}, { upstreams }) });
  await cli(cwd, 'init', '--workflow', '--config', 'app.yml');
  const { on, jobs } = parse(read(cwd, '.github/workflows/modelwright.yml'));
  assert.equal([on.schedule.length, jobs.upstreams.strategy.matrix], [1, { upstream: ['one', 'true'] }]);
  assert.equal(
    [jobs.models.steps.at(-1).with, jobs.upstreams.steps.at(-1).with],
    [{ config: 'app.yml' }, { config: 'app.yml', update: `\${{ matrix.upstream }}` }],
  );
});

test.run();
