import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProject } from '../../../core/index.ts';
import { CONFIG, coldOutput, edits, linkedProjects, REPAIR, START, touchUps } from '../../support/edits.js';
import { folderWith, read, snapshot, write } from '../../support/folders.js';
import { object, projectWith, string } from '../../support/project.js';
import { ROUNDS, sample } from '../../support/random.js';

test('after any edits, a long-lived project has written what a cold run would', async () => {
  for (const seed of ROUNDS) {
    const cwd = folderWith(START);
    const { project } = openProject({ cwd });
    project.apply(await project.plan());
    let compared = 0;
    for (const [step, files] of sample(edits, 70, seed)
      .flatMap((edit, index) => (index % 10 === 9 ? [edit, REPAIR] : [edit]))
      .entries()) {
      write(cwd, files);
      const matters = Object.keys(files).map((path) => project.notice(join(cwd, path)));
      if (matters.includes(true)) project.apply(await project.plan());
      const cold = await coldOutput(cwd);
      if (cold) assert.equal(snapshot(`${cwd}/out`), cold, `seed ${seed}, step ${step}`);
      if (cold) compared++;
    }
    assert.ok(compared > 15);
  }
});

test('small edits amend the last result, and give the files and diagnostics of a cold run', async () => {
  for (const seed of ROUNDS) {
    let amended = 0;
    for (const [index, files] of sample(linkedProjects, 4, seed).entries()) {
      const names = index === 0 ? { 'one.json#/definitions/d': 'Chosen' } : {};
      const a = { ...CONFIG.targets.a, source: ['a', 'b'], names, strictness: 'lenient' };
      const b = { source: 'a', output: 'out/B', language: 'typescript', strictness: 'lenient' };
      const cwd = folderWith({ ...files, 'modelwright.yml': { ...CONFIG, targets: { a, b } } });
      const { project } = openProject({ cwd });
      let plan = project.apply(await project.plan());
      for (const [step, [file, edit]] of sample(touchUps, 25, seed * 10 + index).entries()) {
        write(cwd, { [file]: edit(read(cwd, file)) });
        if (!project.notice(join(cwd, file))) continue;
        const before = plan;
        plan = project.apply(await project.plan());
        if (plan[0].files === before[0].files) amended++;
        const cold = await openProject({ cwd }).project.plan();
        const essence = ({ files, models, diagnostics }) => [Object.fromEntries(files), models, diagnostics];
        assert.equal(plan.map(essence), cold.map(essence), `seed ${seed}, project ${index}, step ${step}`);
      }
    }
    assert.ok(amended > 15, `${amended} edits were amended`);
  }
});

test('only what a change reaches is compiled again', async () => {
  const plugin = 'export default { keywords: { seen: { compile(name) { globalThis.compiled.push(name); } } } };';
  const schema = (name, properties) => object(properties, { seen: name });
  const cwd = projectWith(
    { a: schema('a', { b: { $ref: 'b.json' } }), b: schema('b', { x: string }), c: schema('c', { x: string }) },
    { plugins: ['p.mjs'] },
    { 'p.mjs': plugin },
  );
  const { project } = openProject({ cwd });
  globalThis.compiled = [];
  project.apply(await project.plan());
  globalThis.compiled = [];
  write(cwd, { 'schemas/b.json': schema('b', { y: string }) });
  write(cwd, { 'out/watch.log': 'not ours' });
  assert.equal(
    ['schemas/b.json', 'schemas/c.json', 'out/A.php', 'out/watch.log'].map((path) => project.notice(join(cwd, path))),
    [true, false, false, false],
  );
  const [{ files }] = project.summarize(await project.plan()).targets;
  assert.equal([globalThis.compiled, files.map(({ path }) => path)], [['b'], ['out/B.php', 'out/modelwright.lock']]);
});

test.run();
