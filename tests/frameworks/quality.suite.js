// PHPStan at its highest level, and PSR-12, on an integration with the classes of the real framework.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { read, write } from '../support/folders.js';
import { followsPsr12, passesPhpStan } from '../support/php-tools.js';
import { generated } from '../support/project.js';
import { checksOf } from './support/checks.js';
import { vendorOf } from './support/packages.js';

const INTEGRATIONS = {
  symfony: { integration: 'symfony', folder: 'Symfony', request: 'Symfony\\Component\\HttpFoundation\\Request' },
  laravel: { integration: 'laravel', folder: 'Laravel', request: 'Illuminate\\Http\\Request' },
  slim: { integration: 'psr15', folder: 'Psr15', request: 'Psr\\Http\\Message\\ServerRequestInterface' },
};

/** What ModelReader gives for each class, as PHPStan prints it. */
const TYPES = {
  Note: 'T\\Note',
  Notes: 'list<T\\Note>',
  Choice: 'int|T\\Note',
  Colour: 'T\\Colour',
  Pet: 'T\\Cat|T\\Dog',
  PetInterface: 'T\\PetInterface',
  Boat: 'T\\Boat|T\\Ferry',
  BoatInterface: 'T\\BoatInterface',
};

const AUTOLOAD = String.raw`<?php
spl_autoload_register(function (string $class): void {
    $path = __DIR__ . '/out/' . strtr(substr($class, 2), '\\', '/') . '.php';
    if (str_starts_with($class, 'T\\') && is_file($path)) require $path;
});`;

function caller({ folder, request }) {
  const calls = ['fromRequest(%, $request)', 'fromQuery(%, $request)'];
  if (folder === 'Psr15') calls.push('fromResponse(%, new Slim\\Psr7\\Response())');
  const assertions = Object.entries(TYPES).flatMap(([name, type]) =>
    calls.map((call) => `assertType('${type}', ModelReader::${call.replace('%', `T\\${name}::class`)});`),
  );
  return `<?php
    use T\\Runtime\\${folder}\\ModelReader;
    use function PHPStan\\Testing\\assertType;
    function read(${request} $request): void {
      ${assertions.join('\n')}
      assertType('T\\Operations\\Search', ModelReader::fromRequest(T\\Operations\\Search::class, $request));
    }
    /**
     * @template M of T\\Runtime\\Interfaces\\JSONModelInterface
     * @param class-string<M> $class
     * @return M
     */
    function readAny(string $class, ${request} $request): object {
      return ModelReader::fromRequest($class, $request);
    }`;
}

export default async function (release) {
  const check = checksOf(release.name);
  const setup = INTEGRATIONS[release.framework];
  const autoloader = join(await vendorOf(release), 'autoload.php');
  const schemas = { 'api.yaml': read(import.meta.dirname, 'fixtures/schemas/api.yaml') };
  const options = {
    integrations: [setup.integration],
    unions: 'polymorphic',
    builders: true,
    enums: true,
    operations: true,
    role: 'server',
  };
  const cwd = write(await generated(schemas, options), { 'caller.php': caller(setup), 'autoload.php': AUTOLOAD });
  const paths = [`out/Runtime/${setup.folder}`, 'out/Runtime/Http', 'caller.php'];
  await check('PHPStan', () => assert.ok(passesPhpStan(cwd, paths, [autoloader, join(cwd, 'autoload.php')])));
  await check('PSR-12', () => assert.ok(followsPsr12(cwd)));
}
