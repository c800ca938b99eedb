// Records a new release: node --import tsx tests/released/record.js <version> <the release's dist/cli.js>
import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { read, write } from '../support/folders.js';
import { CALLERS, RELEASED, releasedProject, serialised } from '../support/released.js';

const [version, cli] = process.argv.slice(2);
const cwd = releasedProject(version);
execFileSync(process.execPath, [resolve(cli), 'generate'], { cwd, stdio: 'inherit' });
write(cwd, { 'serialised.json': await serialised(cwd) });
const answers = {};
for (const [name, ask] of Object.entries(CALLERS)) answers[name] = await ask(cwd);
const kept = ['serialised.json', 'out/modelwright.lock', 'ts/modelwright.lock'].map((path) => [path, read(cwd, path)]);
write(join(RELEASED, version), { ...Object.fromEntries(kept), 'answers.json': answers });
