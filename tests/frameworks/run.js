// Runs the integrations in the real frameworks, behind PHP's own server on loopback.
// Arguments pick releases by a part of their name, such as `laravel` or `symfony-8`.
import { spawnSync } from 'node:child_process';
import { isAtLeast, phpVersion, RELEASES } from './support/releases.js';

if (spawnSync('composer', ['--version', '--no-interaction', '--no-plugins']).status !== 0) {
  console.error('SKIPPED: the integrations were NOT run in their frameworks, as there is no Composer.');
  process.exit(0);
}

const words = process.argv.slice(2);
const php = phpVersion();
const chosen = RELEASES.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));
const releases = chosen.filter((release) => isAtLeast(php, release.php));
for (const release of chosen.filter((each) => !releases.includes(each))) {
  console.error(`SKIPPED: ${release.name} was NOT run, as it needs PHP ${release.php} and the php on PATH is ${php}.`);
}

const unmatched = words.filter((word) => !releases.some(({ name }) => name.includes(word)));
for (const word of unmatched) console.log(`FAIL No release that this PHP can run matches "${word}".`);
if (unmatched.length > 0) process.exitCode = 1;

/** Each `*.suite.js` exports one function, which takes a release. */
async function run(suite, release) {
  try {
    await (await import(`./${suite}.suite.js`)).default(release);
  } catch (error) {
    console.log(`FAIL ${release.name}: ${suite}\n${error.stack}`);
    process.exitCode = 1;
  }
}

// The apps run side by side, since most of their time goes to installing. PHPStan would block them, so it comes after.
await Promise.all(releases.map((release) => run(release.framework, release)));
for (const release of releases) await run('quality', release);
for (const release of releases.filter(({ framework }) => framework === 'laravel')) await run('value-objects', release);
process.exit();
