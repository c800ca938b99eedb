// Runs the generated clients and servers over loopback, with Guzzle, Symfony's client and Node's fetch.
// Arguments pick suites by a part of their name. The `php` on PATH decides which releases of the packages are used.
import { spawnSync } from 'node:child_process';

if (spawnSync('composer', ['--version', '--no-interaction', '--no-plugins']).status !== 0) {
  console.error('SKIPPED: the clients were NOT run over HTTP, as there is no Composer.');
  process.exit(0);
}

const SUITES = ['round-trip', 'credentials', 'requests', 'retries', 'large-files'];
const words = process.argv.slice(2);
const unmatched = words.filter((word) => !SUITES.some((name) => name.includes(word)));
for (const word of unmatched) console.log(`FAIL No suite matches "${word}".`);
if (unmatched.length > 0) process.exitCode = 1;

/** An action may give a figure to print. */
async function check(title, action) {
  try {
    const figure = await action();
    console.log(`ok   ${title}${figure ? ` (${figure})` : ''}`);
  } catch (error) {
    console.log(`FAIL ${title}\n${error.stack}`);
    process.exitCode = 1;
  }
}

// Each `*.suite.js` exports one function, which takes `check`.
for (const name of SUITES.filter((each) => words.length === 0 || words.some((word) => each.includes(word)))) {
  const { default: suite } = await import(`./${name}.suite.js`);
  await suite((title, action) => check(`${name}: ${title}`, action));
}
process.exit();
