import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { git } from '../support/git.js';
import { HARBOUR } from '../support/harbour-api.js';
import { configWith, string } from '../support/project.js';
import { BRANCH, Repository } from '../support/runner.js';

const OPTIONS = {
  source: 'api/harbour.json',
  select: { operations: ['listBoats', 'addBoat'] },
  overlays: ['mend/boat.json'],
  tolerant: true,
  directions: true,
  parameters: ['query', 'path'],
};
const overlay = (key) => ({
  'mend/boat.json': {
    overlay: '1.0.0',
    info: { title: 'Mend', version: '1' },
    actions: [{ target: '$.components.schemas.Boat.properties', update: { [key]: string } }],
  },
});

test('an edit to an overlay leads to a pull request, also when it is newer than the checkout', async () => {
  const repository = await Repository.create({
    'modelwright.yml': configWith(OPTIONS, { edition: 2 }),
    'api/harbour.json': HARBOUR,
    ...overlay('flag'),
  });
  assert.is(await repository.operation(), 'none');
  const older = repository.checkout();
  repository.push(overlay('colour'));
  assert.is(await repository.operation({}, { cwd: older }), 'created');
  assert.equal(git(repository.bare, 'diff', '--name-only', 'main', BRANCH).match(/(?<=^out\/)Boat\w*/gm), [
    'Boat',
    'BoatInterface',
    'BoatWritable',
    'BoatWritableInterface',
  ]);
  assert.match(repository.hub.pulls[0].body, /`getFlag\(\)` is `getColour\(\)` now[\s\S]*GET \/boats/);
  const models = git(repository.bare, 'ls-tree', '--name-only', `${BRANCH}:out`).split('\n');
  assert.equal([models.includes('ListBoatsQuery.php'), models.includes('SendChartPath.php')], [true, false]);
  assert.is((await cli(repository.checkout(BRANCH), 'check')).status, 0);
  assert.is(await repository.operation(), 'unchanged');
});

test.run();
