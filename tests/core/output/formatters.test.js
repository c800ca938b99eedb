import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check } from '../../../core/library.ts';
import { ROOT, read, snapshot, write } from '../../support/folders.js';
import { generated, object, string } from '../../support/project.js';

const schemas = { a: object({ a: { ...string, pattern: '^a+b' } }), 'sub/b': string };
const typescript = () =>
  generated(schemas, { language: 'typescript', namespace: undefined }, { 'own.ts': "let  a = 'x'; console.log( a )" });
const run = (cwd, tool, ...args) =>
  execFileSync(process.execPath, [join(ROOT, 'node_modules/.bin', tool), ...args], { cwd, stdio: 'pipe' });

for (const command of [
  ['prettier', '--write', '.'],
  ['prettier', '--write', '--no-config', '--check-ignore-pragma', '**/*.ts'],
  ['biome', 'check', '--write', '.'],
]) {
  test(`${command.join(' ')} leaves the models alone`, async () => {
    const cwd = await typescript();
    const before = snapshot(`${cwd}/out`);
    run(cwd, ...command);
    assert.match(read(cwd, 'own.ts'), 'a = "x";');
    assert.equal(snapshot(`${cwd}/out`), before);
  });
}

test('check names a formatter where files differ only in layout, and not otherwise', async () => {
  const hints = async (cwd) =>
    (await check({ cwd })).diagnostics.map(({ message, hint }) => `${message} ${hint}`).join();
  const formatted = await typescript();
  run(formatted, 'prettier', '--write', '--no-config', 'out');
  assert.match(await hints(formatted), /only in layout\. A formatter .* add out to \.prettierignore/);

  const cwd = await generated(schemas);
  const source = read(cwd, 'out/A.php');
  assert.match(
    await hints(write(cwd, { 'out/A.php': source.replaceAll('\\is_', 'is_').replaceAll('    ', '\t') })),
    "exclude('out')",
  );
  assert.is(await hints(write(cwd, { 'out/A.php': source.replace('^a+b', '^a+c') })), '');
});

test.run();
