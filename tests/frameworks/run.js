// Runs the integrations in the real frameworks, behind PHP's own server on loopback. An argument picks suites by name.
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';

if (spawnSync('composer', ['--version', '--no-interaction', '--no-plugins']).status !== 0) {
  console.error('SKIPPED: the integrations were NOT run in their frameworks, as there is no Composer.');
  process.exit(0);
}

// Each `*.suite.js` exports one function. They run side by side, since most of their time goes to installing.
const words = process.argv.slice(2);
const files = globSync('*.suite.js', { cwd: import.meta.dirname }).filter(
  (file) => words.length === 0 || words.some((word) => file.includes(word)),
);
const results = await Promise.allSettled(files.map(async (file) => (await import(`./${file}`)).default()));
for (const [index, { status, reason }] of results.entries()) {
  if (status === 'rejected') console.log(`FAIL ${files[index]}\n${reason.stack}`);
}
if (files.length === 0) console.log('FAIL No suite matches.');
process.exit(files.length === 0 || results.some(({ status }) => status === 'rejected') ? 1 : process.exitCode);
