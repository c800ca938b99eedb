import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSection, sectionsOf, unpackAccessors } from '../../../core/changes/lock-format.ts';
import { read, snapshot } from '../../support/folders.js';
import { EVERYTHING, optionPairs, SUPPORT_CLASSES } from '../../support/kitchen-sink.js';
import { php } from '../../support/php.js';
import { generated, object, string } from '../../support/project.js';

const ACCESSOR = /^(get|has|with|set|remove|populate$|toArray$|toJSON$)/;
const ALWAYS_THERE = ['getRawModelDataInput'];

function declaredMethods(section) {
  const facts = [...parseSection(section).values()];
  const accessors = facts
    .flatMap((each) => each.get('api') ?? [])
    .flatMap((text) => JSON.parse(text).split(' ').slice(1).flatMap(unpackAccessors));
  const others = facts.flatMap((each) => each.get('method') ?? []).map((text) => JSON.parse(text));
  return [...accessors, ...others].map((name) => name.replace('()', '')).filter((name) => ACCESSOR.test(name));
}

test('a PHP model has the methods that its declaration names, and no others', async () => {
  for (const options of optionPairs().slice(0, 4)) {
    const files = { 'support.php': SUPPORT_CLASSES };
    const cwd = await generated(EVERYTHING.schemas, { ...EVERYTHING.options, ...options }, files);
    const models = [...sectionsOf(read(cwd, 'out/modelwright.lock'))].filter(([, section]) => / api /.test(section));
    assert.ok(models.length > 10);
    const actual = await php(
      cwd,
      `require __DIR__ . '/support.php';
      return array_map(fn ($name) => get_class_methods('T\\\\' . strtr($name, '/', '\\\\')), ${JSON.stringify(models.map(([name]) => name))});`,
    );
    for (const [index, [name, section]] of models.entries()) {
      const found = actual[index].filter((method) => ACCESSOR.test(method) && !ALWAYS_THERE.includes(method));
      assert.equal(found.sort(), declaredMethods(section).sort(), `${name} ${JSON.stringify(options)}`);
    }
  }
});

test('a filter changes only the classes that lead to it', async () => {
  const outputWith = async (name) => {
    const schemas = {
      person: object({ name }),
      team: object({ lead: { $ref: 'person.json' } }),
      room: object({ desk: object({ label: string }) }),
    };
    return snapshot(`${await generated(schemas, {})}/out`);
  };
  const plain = await outputWith(string);
  const filtered = await outputWith({ ...string, filter: 'trim' });
  const changed = Object.keys(plain).filter((path) => /^\w+\.php$/.test(path) && plain[path] !== filtered[path]);
  assert.equal(changed.sort(), ['Person.php', 'Team.php']);
});

test.run();
