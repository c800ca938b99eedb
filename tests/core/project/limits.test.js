import { truncateSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLI, launch } from '../../support/cli.js';
import { DEEP, LARGE, PAST_LIMITS } from '../../support/extremes.js';
import { php } from '../../support/php.js';
import { projectWith } from '../../support/project.js';

const generate = (cwd) => launch(process.execPath, ['--max-old-space-size=900', CLI, 'generate'], { cwd }).done;

for (const [name, schemas, message] of PAST_LIMITS) {
  test(`${name} is refused by name`, async () => {
    const cwd = projectWith(schemas);
    if (name.includes('MiB')) truncateSync(`${cwd}/schemas/a.json`, 65 << 20);
    const { status, stderr } = await generate(cwd);
    assert.is(status, 2);
    assert.match(stderr, message);
  });
}

// Each would run for years if it took exponential time, and for minutes if quadratic.
for (const [name, schema, valid, invalid] of [...LARGE, ...DEEP]) {
  test(`${name} generates and validates`, async () => {
    const cwd = projectWith(
      { a: JSON.stringify(schema) },
      {},
      { 'valid.json': JSON.stringify(valid), 'invalid.json': JSON.stringify(invalid) },
    );
    const { status, stderr } = await generate(cwd);
    assert.is(status, 0, stderr);
    const answer = await php(
      cwd,
      `return array_map(fn ($name) => violations(fn () => A::fromJson(file_get_contents(__DIR__ . "/$name.json"))) === [], ['valid', 'invalid']);`,
    );
    assert.equal(answer, [true, false]);
  });
}

test.run();
