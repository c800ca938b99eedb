import Ajv from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { editorSchema } from '../../../core/index.ts';
import { generate } from '../../../core/library.ts';
import { folderWith } from '../../support/folders.js';
import { configWith } from '../../support/project.js';

test('a fault in the config has its line and column, and the nearest valid name', async () => {
  const text =
    'targets:\n  t:\n    source: schemas\n    output: out\n    namespace: "App\\Net"\n    imutable: false\n    draft: 2020\n';
  const { diagnostics } = await generate({ cwd: folderWith({ 'modelwright.yml': text }) });
  assert.equal(
    diagnostics.map(({ line, column }) => [line, column]),
    [
      [5, 5],
      [6, 5],
      [7, 5],
    ],
  );
  assert.match(diagnostics[0].hint, 'single quotes');
  assert.is(diagnostics[1].hint, 'Did you mean "immutable"?');
});

test('outputs may not overlap', async () => {
  const { t } = configWith().targets;
  const { diagnostics } = await generate({
    cwd: folderWith({ 'modelwright.yml': { targets: { t, u: { ...t, output: 'out/inner' } } } }),
  });
  assert.match(diagnostics[0].message, 'overlaps');
});

test('the schema for editors takes a valid config and refuses a wrong one', () => {
  const validate = new Ajv({ strict: false }).compile(editorSchema());
  assert.equal(
    [configWith({ draft: 7, enums: true }), configWith({ enum: true }), configWith({ unions: 'x' })].map((config) =>
      validate(config),
    ),
    [true, false, false],
  );
});

test.run();
