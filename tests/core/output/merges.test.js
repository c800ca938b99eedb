import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check, generate } from '../../../core/library.ts';
import { folderWith, write } from '../../support/folders.js';
import { commitAll, git } from '../../support/git.js';
import { boolean, describeAll, integer, listOf, object, string } from '../../support/project.js';

const optional = (key, schema) => ({ key, schema, isRequired: false });
const required = (key, schema) => ({ key, schema, isRequired: true });
const numbered = (make, prefix, length) => Array.from({ length }, (_, index) => make(`${prefix}${index}`, string));

/** One person adds a property before `between`, and the other after it. */
const SMALL = {
  before: [required('id', integer)],
  between: [required('name', string), optional('note', string), optional('kind', { enum: ['new', 'used'] })],
  after: [required('paid', boolean), optional('tags', listOf(string)), ...numbered(optional, 'x', 3)],
};
/** Enough of both kinds for the loops that replace lookups. */
const LARGE = { ...SMALL, after: [...SMALL.after, ...numbered(required, 'r', 12), ...numbered(optional, 'o', 12)] };

/** The names are neighbours in the alphabet, except where the properties get classes. */
const ADDITIONS = {
  'two optional strings': [optional('colour', string), optional('comment', string)],
  'two required properties': [required('count', integer), required('country', string)],
  'an optional and a required property': [optional('active', boolean), required('age', integer)],
  'two enums': [optional('colour', { enum: ['red', 'blue'] }), optional('size', { enum: ['s', 'm'] })],
};

const SETUPS = {
  'edition 1': { shape: SMALL },
  'edition 2': { shape: SMALL, edition: 2 },
  'a large, closed object': { shape: LARGE, edition: 2, rest: { additionalProperties: false } },
  'a map with properties': { shape: SMALL, rest: { additionalProperties: string } },
  'common options': {
    shape: SMALL,
    options: { enums: true, immutable: false, implicitNull: true, dateTimes: true },
    php: { builders: true, populate: true },
  },
};

function schemaWith({ shape, rest }, first, second) {
  const all = [shape.before, first ?? [], shape.between, second ?? [], shape.after].flat();
  return object(Object.fromEntries(all.map(({ key, schema }) => [key, schema])), {
    required: all.filter(({ isRequired }) => isRequired).map(({ key }) => key),
    ...rest,
  });
}

function repositoryFor({ edition, options, php }) {
  const targets = {
    php: { source: 'schemas', output: 'php', namespace: 'T', ...options, ...php },
    typescript: { source: 'schemas', output: 'ts', language: 'typescript', ...options },
  };
  const cwd = folderWith({ 'modelwright.yml': { edition, targets } });
  git(cwd, 'init', '--quiet');
  return cwd;
}

async function commitModels(cwd, schema) {
  const result = await generate({ cwd: write(cwd, { 'schemas/order.json': schema }) });
  assert.ok(result.ok, describeAll(result).join('\n'));
  return commitAll(cwd);
}

function merge(cwd, commit) {
  try {
    git(cwd, 'merge', '--quiet', '--no-ff', '--no-edit', commit);
  } catch (error) {
    assert.unreachable(`${error.message}\n${git(cwd, 'diff')}`);
  }
}

for (const [setupName, setup] of Object.entries(SETUPS)) {
  for (const [additionName, [first, second]] of Object.entries(ADDITIONS)) {
    test(`git merges ${additionName} into what a new run would write: ${setupName}`, async () => {
      const cwd = repositoryFor(setup);
      const base = await commitModels(cwd, schemaWith(setup));
      const theirs = await commitModels(cwd, schemaWith(setup, first));
      git(cwd, 'checkout', '--quiet', base);
      await commitModels(cwd, schemaWith(setup, undefined, second));
      merge(cwd, theirs);
      const { ok, targets } = await check({ cwd });
      assert.equal({ ok, stale: targets.flatMap(({ files }) => files) }, { ok: true, stale: [] });
    });
  }
}

test.run();
