// tests/released holds a project as each release left it, and in answers.json what its callers got from that release.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesOf, openProject } from '../../../core/index.ts';
import { generate } from '../../../core/library.ts';
import { read } from '../../support/folders.js';
import { describeAll, same } from '../../support/project.js';
import { CALLERS, RELEASED, releasedProject } from '../../support/released.js';
import { typeErrors } from '../../support/typescript.js';

for (const version of ['0.1.0', '0.2.0']) {
  const answers = JSON.parse(read(RELEASED, `${version}/answers.json`));
  const cwd = releasedProject(version);

  test(`the config and lock files of ${version} open, and show no change`, async () => {
    const plan = await openProject({ cwd }).project.plan();
    assert.ok(plan.every(({ baseline }) => baseline.lock.includes(' # class')));
    assert.equal(changesOf(plan), []);
    assert.equal(describeAll(await generate({ cwd })), []);
  });

  test(`the TypeScript caller of ${version} compiles`, () => assert.is(typeErrors(cwd), ''));

  for (const [name, ask] of Object.entries(CALLERS))
    test(`the caller "${name}" gets what it got from ${version}`, async () => same(await ask(cwd), answers[name]));
}

test.run();
