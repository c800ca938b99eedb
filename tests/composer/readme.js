import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { outputOf, SOURCE } from './support.js';

const [START] = read(ROOT, 'README.md').split('\n## In a controller');
const BLOCKS = [...START.matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm)];
const PRINTED = BLOCKS.find(([, language]) => language === 'text')[3];

/** Runs each command and saves each file, in order. Gives what the commands print. */
async function followReadme(cwd) {
  const home = folderWith({ 'config.json': { repositories: { 'packagist.org': false } } });
  let printed = '';
  for (const [, language, file, text] of BLOCKS) {
    if (file || language === 'php') write(cwd, { [file || 'example.php']: text });
    if (language !== 'sh') continue;
    const script = text.replace(/<the URL[^>]*>/, SOURCE);
    printed += await outputOf(cwd, 'env', `COMPOSER_HOME=${home}`, 'sh', '-ec', script);
  }
  return printed;
}

test('the README works from an empty folder', async () => {
  const cwd = folderWith();
  assert.not.match(await followReadme(cwd), 'PSR-4');
  assert.is((await outputOf(cwd, 'php', 'example.php')).trim(), PRINTED.trim());
});

test('in a project without an autoloader, the README works with the entry that init prints', async () => {
  const cwd = folderWith({ 'composer.json': { description: 'Mine' } });
  const [, autoload] = /add "autoload": (.*) to composer\.json/.exec(await followReadme(cwd));
  const manifest = JSON.parse(read(cwd, 'composer.json'));
  assert.is(manifest.description, 'Mine');
  write(cwd, { 'composer.json': { ...manifest, autoload: JSON.parse(autoload) } });
  await outputOf(cwd, 'composer', 'dump-autoload');
  assert.is((await outputOf(cwd, 'php', 'example.php')).trim(), PRINTED.trim());
});
