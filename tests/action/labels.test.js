import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { stale } from '../support/runner.js';

const INPUTS = { labels: 'new, known', 'impact-labels': true };

async function runWith(server) {
  const repository = await stale();
  const hub = Object.assign(repository.hub, { labels: ['known'], ...server });
  const { status, log } = await repository.run(INPUTS);
  assert.is(status, 0, log);
  return { hub, warnings: log.match(/^::warning::.*/gm) ?? [] };
}

for (const ignoresUnknownLabels of [true, false]) {
  test(`a label that the repository lacks is created ${JSON.stringify({ ignoresUnknownLabels })}`, async () => {
    const { hub, warnings } = await runWith({ ignoresUnknownLabels });
    assert.equal([hub.pulls[0].labels, warnings], [['new', 'known', 'modelwright: breaks-code'], []]);
  });

  test(`if it may not be, the permission is named and the others are set ${JSON.stringify({ ignoresUnknownLabels })}`, async () => {
    const { hub, warnings } = await runWith({ ignoresUnknownLabels, mayCreateLabels: false });
    assert.equal(hub.pulls[0].labels, ['known']);
    assert.equal(
      warnings.map((warning) => warning.match(/"[^"]*"/g)),
      [
        ['"new"', '"issues: write"'],
        ['"modelwright: breaks-code"', '"issues: write"'],
      ],
    );
  });
}

test('a label that the server still ignores is a warning', async () => {
  const { warnings } = await runWith({ fault: (step) => step.endsWith('shop/labels') && { status: 201 } });
  assert.match(warnings[0], 'The server ignores the label "new"');
});

test.run();
