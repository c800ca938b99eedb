import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check, generate } from '../../../core/library.ts';
import { VERSION } from '../../../core/support/version.ts';
import { folderWith, read, snapshot, write } from '../../support/folders.js';
import { configWith, describeAll, object, string } from '../../support/project.js';

const LOCK = 'out/modelwright.lock';

async function writtenBy(version) {
  const config = configWith({}, { runtime: { output: 'runtime', namespace: 'R' } });
  const cwd = folderWith({ 'modelwright.yml': config, 'schemas/a.json': object({ a: string }) });
  await generate({ cwd });
  return write(cwd, { [LOCK]: read(cwd, LOCK).replace(`# generator ${VERSION}\n`, `# generator ${version}\n`) });
}

const outdate = (cwd, path) => write(cwd, { [path]: `${read(cwd, path)}// as another version wrote it\n` });

test("the lock file keeps an older version's number until the output differs", async () => {
  for (const path of ['out/A.php', 'runtime/Model.php']) {
    const cwd = await writtenBy('0.1.9');
    assert.equal(
      (await check({ cwd })).targets.flatMap(({ files }) => files),
      [],
    );
    await generate({ cwd: outdate(cwd, path) });
    assert.match(read(cwd, LOCK), `# generator ${VERSION}\n`);
  }
});

test("a newer version's output is refused, with the shared runtime", async () => {
  const cwd = outdate(await writtenBy('0.10.0'), 'runtime/Model.php');
  const before = snapshot(cwd);
  assert.equal(describeAll(await generate({ cwd })), [
    `error ${LOCK} A newer version of modelwright, 0.10.0, wrote this output, and this is ${VERSION}.`,
  ]);
  assert.equal(snapshot(cwd), before);
});

test.run();
