// PHPStan at its highest level, and PSR-12, on the integrations with the classes of the real frameworks.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { write } from '../support/folders.js';
import { generated, object, string } from '../support/project.js';
import { checksOf } from './support/checks.js';
import { vendorOf } from './support/packages.js';

const check = checksOf('Quality');

const CALLER = String.raw`<?php
function text(Psr\Http\Message\ServerRequestInterface $psr, Illuminate\Http\Request $request): ?string {
    return T\Runtime\Psr15\ModelReader::fromRequest(T\Note::class, $psr)->getText()
        ?? T\Runtime\Symfony\ModelReader::fromQuery(T\Note::class, $request)->getText()
        ?? T\Runtime\Laravel\ModelReader::fromRequest(T\Note::class, $request)->getText();
}`;

export default async function () {
  const vendors = Promise.all(['symfony', 'laravel', 'slim'].map(vendorOf));
  // Importing it installs the tools, so the other installs start first.
  const [{ followsPsr12, passesPhpStan }, folders] = await Promise.all([import('../support/php-tools.js'), vendors]);
  const options = { integrations: ['symfony', 'laravel', 'psr15'], builders: true };
  const cwd = write(await generated({ note: object({ text: string }) }, options), { 'caller.php': CALLER });
  const autoloaders = folders.map((vendor) => join(vendor, 'autoload.php'));
  await check('PHPStan', () => assert.ok(passesPhpStan(cwd, ['out', 'caller.php'], autoloaders)));
  await check('PSR-12', () => assert.ok(followsPsr12(cwd)));
}
