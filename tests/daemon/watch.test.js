import { existsSync, renameSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli, generateWithBuild, until } from '../support/cli.js';
import { coldOutput, edits, REPAIR, START } from '../support/edits.js';
import { folderWith, read, snapshot, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { HARBOUR } from '../support/harbour-api.js';
import { classesIn, configWith, object, projectWith, string } from '../support/project.js';
import { ROUNDS, sample } from '../support/random.js';
import { stopWatchers, watch } from '../support/watcher.js';

const having = (key) => object({ [key]: string });
test.after.each(stopWatchers);

for (const flags of [[], ['--poll']]) {
  test(`a save regenerates what it reaches and says what breaks ${flags}`, async () => {
    const cwd = projectWith({ a: having('a'), b: having('b') });
    const run = await watch(cwd, ...flags);
    utimesSync(`${cwd}/out/B.php`, 1, 1);
    write(cwd, { 'schemas/a.json': having('other') });
    await run.says(
      /^[\d:]{8} schemas\/a.json: 1 model in \d+ ms \(files: 2 updated\); breaking: A: .*getA\(\) is getOther\(\) now$/m,
    );
    assert.is(statSync(`${cwd}/out/B.php`).mtimeMs, 1000);
    run.child.kill(flags.length > 0 ? 'SIGINT' : 'SIGTERM');
    assert.equal([(await run.done).status, run.stdout.trim().split('\n').length], [0, 3]);
  });
}

for (const flags of [[], ['--poll']]) {
  test(`links that lead back give no models and no error ${flags}`, async () => {
    const cwd = projectWith({ 'sub/a': having('a') });
    for (const [name, target] of Object.entries({ here: '.', above: '..', itself: 'itself' }))
      symlinkSync(target, `${cwd}/schemas/${name}`);
    const run = await watch(cwd, ...flags);
    write(cwd, { 'schemas/sub/b.json': having('b') });
    await run.says(/b\.json.*: 1 model in/);
    assert.equal([classesIn(cwd).sort(), run.stderr], [['Sub/A', 'Sub/B'], '']);
  });
}

test('a save of an overlay, or of the description under it, regenerates', async () => {
  const overlay = (key) => ({
    overlay: '1.0.0',
    info: { title: 'Mend', version: '1' },
    actions: [{ target: '$.components.schemas.Pet', update: having(key) }],
  });
  const api = (key) => ({ openapi: '3.1.0', components: { schemas: { Pet: having(key) } } });
  const cwd = projectWith({ api: api('name') }, { overlays: ['mend/fix.json'] }, { 'mend/fix.json': overlay('age') });
  const run = await watch(cwd);
  write(cwd, { 'mend/fix.json': overlay('weight') });
  await run.sees('out/Pet.php', 'getWeight');
  write(cwd, { 'schemas/api.json': api('colour') });
  await run.sees('out/Pet.php', 'getColour');
  assert.equal(read(cwd, 'out/Pet.php').match(/(?<=function get)\w+/g), ['Colour', 'Weight']);
});

test('a change of what is selected, or of an operation, gives the output of a cold run', async () => {
  const options = { tolerant: true, directions: true, parameters: ['query', 'path'] };
  const selecting = (select) => ({ 'modelwright.yml': configWith({ ...options, select }, { edition: 2 }) });
  const api = structuredClone(HARBOUR);
  const cwd = projectWith({ api }, {}, selecting({ operations: ['addBoat'] }));
  const run = await watch(cwd);
  const save = async (files, model, text) => {
    assert.not.ok(existsSync(`${cwd}/out/${model}.php`) && read(cwd, `out/${model}.php`).includes(text), model);
    write(cwd, files);
    await run.sees(`out/${model}.php`, text);
    await run.wait(async () => (await cli(cwd, 'check')).status === 0);
  };
  await save(selecting({ tags: ['fleet'] }), 'ListBoatsQuery', 'getDocked');
  const { get: listBoats, post: addBoat } = api.paths['/boats'];
  listBoats.parameters.push({ name: 'flag', in: 'query', schema: string });
  await save({ 'schemas/api.json': api }, 'ListBoatsQuery', 'getFlag');
  api.paths['/ports/{id}/{berths}{at}'].put.tags = ['fleet'];
  addBoat.tags = [];
  assert.ok(existsSync(`${cwd}/out/BoatWritable.php`));
  await save({ 'schemas/api.json': api }, 'SendChartPath', 'getBerths');
  assert.not.ok(existsSync(`${cwd}/out/BoatWritable.php`));
});

test('saves by rename or truncation, moved folders, and a source folder that goes and comes back', async () => {
  const cwd = projectWith({ a: having('a'), 'sub/b': having('b') });
  const run = await watch(cwd);
  write(cwd, { 'schemas/.a.json.swp': 'x', 'schemas/a.json~': '{', 'schemas/a.json.tmp': having('renamed') });
  renameSync(`${cwd}/schemas/a.json.tmp`, `${cwd}/schemas/a.json`);
  await run.sees('out/A.php', 'getRenamed');
  write(cwd, { 'schemas/a.json': '' });
  await sleep(10);
  write(cwd, { 'schemas/a.json': having('truncated') });
  await run.sees('out/A.php', 'getTruncated');
  renameSync(`${cwd}/schemas/sub`, `${cwd}/schemas/moved`);
  await run.wait(() => existsSync(`${cwd}/out/Moved/B.php`) && !existsSync(`${cwd}/out/Sub`));
  write(cwd, { schemas: null });
  await run.says(/does not exist/);
  assert.ok(existsSync(`${cwd}/out/A.php`));
  write(cwd, { 'schemas/c.json': having('c') });
  await run.wait(() => existsSync(`${cwd}/out/C.php`) && !existsSync(`${cwd}/out/A.php`));
});

test('a missing target outside the sources appears later, and a damaged output is restored', async () => {
  const cwd = projectWith({ a: object({ x: { $ref: '../parts/deep/p.json' } }) });
  const run = await watch(cwd, '--json');
  assert.equal(
    run.events().map(({ event }) => event),
    ['error', 'ready'],
  );
  write(cwd, { 'parts/deep/p.json': having('first') });
  await run.sees('out/P.php', 'getFirst');
  write(cwd, { 'parts/deep/p.json': having('second') });
  await run.sees('out/P.php', 'getSecond');
  write(cwd, { 'out/P.php': read(cwd, 'out/P.php').replace('getSecond', 'edited'), 'out/A.php': null });
  await run.sees('out/P.php', 'getSecond');
  await run.sees('out/A.php');
  write(cwd, { out: null });
  await run.sees('out/Runtime/Model.php');
  assert.is(run.events()[2].event, 'generated');
});

test('the config and plugins are reloaded, also when broken at the start', async () => {
  const cwd = projectWith({ a: having('a') }, {}, { 'modelwright.yml': 'targets: [' });
  const run = await watch(cwd);
  const plugin = (suffix) => `export default { nameClass: ({ name }) => name + '${suffix}' };`;
  write(cwd, { 'p.mjs': plugin('One'), 'modelwright.yml': configWith({ plugins: ['p.mjs'] }) });
  await run.sees('out/AOne.php');
  write(cwd, { 'p.mjs': plugin('Two') });
  await run.sees('out/ATwo.php');
  write(cwd, { 'modelwright.yml': configWith({ enum: true }) });
  await run.says(/Unknown key "enum"/);
  assert.ok(existsSync(`${cwd}/out/ATwo.php`));
  write(cwd, { 'schemas/a.json': having('meanwhile'), 'modelwright.yml': configWith() });
  await run.sees('out/A.php', 'getMeanwhile');
});

test('a checkout of 500 files is a few batches, and the watcher waits for git', async () => {
  const many = (key) =>
    Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`schemas/s${index}.json`, having(key)]));
  const cwd = projectWith({}, {}, { ...many('base'), '.gitignore': 'out' });
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  commitAll(cwd);
  git(cwd, 'checkout', '--quiet', '-b', 'other');
  commitAll(write(cwd, many('other')));
  const run = await watch(cwd);
  git(cwd, 'checkout', '--quiet', 'main');
  await run.wait(async () => (await cli(cwd, 'check')).status === 0);
  assert.ok(run.stdout.trim().split('\n').length <= 7, run.stdout);

  write(cwd, { '.git/index.lock': '', 'schemas/s0.json': having('locked') });
  await run.says(/Waiting: git holds its index lock/);
  assert.not.match(read(cwd, 'out/S0.php'), 'getLocked');
  write(cwd, { '.git/index.lock': null });
  await run.sees('out/S0.php', 'getLocked');

  commitAll(cwd);
  assert.throws(() => git(cwd, 'merge', 'other'));
  await run.says(/Waiting: git is in the middle of a merge/);
  git(write(cwd, { 'schemas/s0.json': having('resolved') }), 'add', '--all');
  await run.sees('out/S0.php', 'getResolved');
  assert.is(run.stderr, '');
});

test('--exec gets file names as data and never runs twice at once', async () => {
  const cwd = projectWith({ a: having('a') }, { output: 'out $(touch oops)' });
  const run = await watch(cwd, '--exec', 'mkdir busy && printf "%s\\n" "$@" >> seen && sleep 0.2 && rmdir busy');
  for (const key of ['b', 'c', 'd']) {
    write(cwd, { [`schemas/${key}.json`]: having(key) });
    await sleep(30);
  }
  await run.sees('seen', `${cwd}/out $(touch oops)/D.php\n`);
  assert.equal([run.stderr, existsSync(`${cwd}/oops`)], ['', false]);
});

test('on real events, with a second watcher and a generate beside it, the output is that of a cold run', async () => {
  for (const seed of ROUNDS) {
    const cwd = folderWith(START);
    const [run, second] = [await watch(cwd), await watch(cwd)];
    for (const [step, files] of sample(edits, 24, seed).entries()) {
      const beside = step % 8 === 3 ? cli(cwd, 'generate') : undefined;
      await until(() => {
        try {
          return write(cwd, step % 6 === 4 ? { ...files, ...REPAIR } : files);
        } catch {
          // Removing an output can collide with a watcher that is writing it.
          return false;
        }
      });
      await (beside ?? sleep(step % 3));
      const cold = step % 2 === 0 ? await coldOutput(cwd, generateWithBuild) : undefined;
      const isCold = () => {
        try {
          return isDeepStrictEqual(snapshot(`${cwd}/out`), cold);
        } catch {
          return false;
        }
      };
      if (cold) await run.wait(isCold);
    }
    assert.not.match(run.stderr + second.stderr, 'bug');
    for (const { child } of [run, second]) child.kill();
  }
});

test.run();
