import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generateWithBuild } from '../../support/cli.js';
import { expectEach } from '../../support/expectations.js';
import { write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { generated, integer, object, projectWith, string } from '../../support/project.js';
import { testIf } from '../../support/skipping.js';

const a = object({ id: { ...integer, format: 'int64' }, owner: object({ name: string }) });
const DOCUMENT = `'{"id": 1, "owner": {"name": "Ada"}}'`;

test('a valid document loads its own classes, two of the runtime and their interfaces', async () => {
  const loaded = "array_values(preg_filter('~.*/out/(.*)\\\\.php~', '$1', get_included_files()))";
  // Only the build has the traits inlined.
  const cwd = projectWith({ a });
  await generateWithBuild(cwd);
  await expectEach((source) => php(cwd, source), `A::fromJson(${DOCUMENT}); $files = ${loaded}; sort($files);`, [
    [
      '$files',
      [
        'A',
        'A_Owner',
        'Runtime/Interfaces/JSONModelInterface',
        'Runtime/Interfaces/SerializationInterface',
        'Runtime/Model',
        'Runtime/ObjectModel',
      ],
    ],
  ]);
});

const hasOpcache = /Zend OPcache/.test(spawnSync('php', ['-m'], { encoding: 'utf8' }).stdout ?? '');
const testWithPreloading = testIf(hasOpcache && process.platform !== 'win32', 'a php whose opcache can preload');

testWithPreloading('after preloading, neither a model nor a rejection needs the autoloader', async () => {
  const cwd = write(await generated({ a }, { integrations: ['laravel'] }), {
    'out/script.php': '<?php echo "a script has run";',
    'preload.php': String.raw`<?php
      spl_autoload_register(fn ($class) => require_once __DIR__ . '/out/' . strtr(substr($class, 2), '\\', '/') . '.php');
      T\Runtime\Preload::load(__DIR__ . '/out');`,
    'request.php': String.raw`<?php
      echo T\A::fromJson(${DOCUMENT})->getOwner()->getName();
      try { T\A::fromJson('{"id": ""}'); } catch (Exception $error) { echo $error->getViolations()[0]->pointer; }`,
  });
  const settings = ['enable_cli=1', 'preload=preload.php', `preload_user=${userInfo().username}`].map(
    (setting) => `-dopcache.${setting}`,
  );
  const { stdout, stderr } = spawnSync('php', [...settings, 'request.php'], { cwd, encoding: 'utf8' });
  assert.is(stdout + stderr, 'Ada/id');
});

test.run();
