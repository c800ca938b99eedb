import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseDocument } from '../../../core/source/formats/document.ts';
import { readEditedYaml } from '../../../core/source/formats/yaml-edit.ts';

const read = (name, text, earlier) =>
  parseDocument(Buffer.from(text), { url: `file:///${name}`, label: name }, earlier).document;

const DESCRIPTION = `paths:
  /boats:
    get:
      description: |
        All boats.
      tags: [boats]
components:
  schemas:
    Id: &id
      type: integer
    Boat:
      properties:
        id: *id
        name:
          type: string
    Port:
      allOf:
        - title: First
        - title: Second
    Raft:
      properties:
        id: *id
`;

const IN_PART = {
  'a changed value': ['type: string', 'type: boolean'],
  'a new property beside an alias': ['    Port:', '        size:\n          type: number\n    Port:'],
  'a new component between two with aliases': ['    Boat:', '    Barge:\n      type: object\n    Boat:'],
  'a removed component': [/ {4}Port:.*(?= {4}Raft)/s, ''],
  'a new path': ['components:', '  /ports:\n    get: {}\ncomponents:'],
  'a line of a block scalar': ['All boats.', 'All boats.\n\n        # Even rafts.'],
};

for (const [name, [from, to]] of Object.entries(IN_PART)) {
  test(`${name} is read in part, with the places of a whole reading`, () => {
    const before = read('a.yaml', DESCRIPTION);
    const text = DESCRIPTION.replace(from, to);
    assert.equal(readEditedYaml(text, before.plain), read('a.yaml', text).plain);
    const after = read('a.yaml', text.replaceAll('\n', '\r\n'), before);
    assert.is(after.value.components.schemas.Raft, before.value.components.schemas.Raft);
    const { line } = after.locate('/components/schemas/Raft/properties/id/type');
    assert.is(text.split('\n')[line - 1], '      type: integer');
  });
}

test('an edit of an anchor reaches its aliases, and all else is shared', () => {
  const before = read('a.yaml', DESCRIPTION);
  const text = DESCRIPTION.replace('integer', 'number').replace('allOf:', 'allOf:\n        - title: New');
  const { paths, components } = read('a.yaml', text, before).value;
  assert.equal(components.schemas.Raft.properties.id, { type: 'number' });
  assert.is(paths, before.value.paths);
  assert.is(components.schemas.Port.allOf[2], before.value.components.schemas.Port.allOf[1]);
});

test('keys in another order are a change', () => {
  const before = read('a.json', '{"a":{"x":1,"y":2},"b":[{}]}');
  const { value } = read('a.json', '{"a":{"y":2,"x":1},"b":[{}]}', before);
  assert.equal(Object.keys(value.a), ['y', 'x']);
  assert.is(value.b, before.value.b);
});

test('an edit cannot take a file past the limits of nesting and of aliases', () => {
  const refusal = (text, next) =>
    parseDocument(Buffer.from(next), { url: 'file:///a.yaml', label: 'a' }, read('a.yaml', text)).problem.message;
  const nested = (depth) => `a:\n b:\n  c: ${'['.repeat(depth)}${']'.repeat(depth)}\n`;
  assert.match(refusal(nested(638), nested(639)), 'nested deeper');
  const aliases = `a: &a [${'1,'.repeat(300)}]\nb: [${'*a,'.repeat(300)}]\nc: `;
  assert.match(refusal(`${aliases}[${'1,'.repeat(400)}]`, `${aliases}1`), 'aliases expand');
});

test('a place in JSON is found past comments, escapes and repeated keys', () => {
  const text = '// {\n{"a": 1, /* ] */ "b\\u0022": ["}", {"c": []},\n 3,],\n "a": {"d": 2}}';
  const { locate } = read('a.json', text);
  const places = ['', '/b"', '/b"/1/c/0', '/b"/2', '/a/d', '/a/d/e', '/x'].map(locate);
  assert.equal(
    places.map(({ line, column }) => `${line}:${column}`),
    ['2:1', '2:18', '2:36', '3:2', '4:8', '4:8', '2:1'],
  );
});

const FILLER = 'x'.repeat(200_000);
const long = (index) => `a text that is long enough to be a slice with the number ${index}`;
const VERSIONS = {
  'a.yaml': (keys) => `filler: ${FILLER}\nparts:\n${keys.map((key) => `  ${key}:\n    title: ${key}\n`).join('')}`,
  'flow.yaml': (keys) => `{filler: ${FILLER}, ${keys.map((key) => `${key}: ${key}`)}}`,
  'comments.json': (keys) => `// note\n{"filler": "${FILLER}", ${keys.map((key) => `"${key}": {"title": "${key}"}`)}}`,
};

for (const [name, textWith] of Object.entries(VERSIONS)) {
  test(`what is read from 200 versions of ${name} keeps none of their texts`, () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const usedMemory = () => {
      collect();
      return process.memoryUsage().heapUsed;
    };
    const keys = ['first'];
    const kept = [];
    let document = read(name, textWith(keys));
    const atFirst = usedMemory();
    for (let index = 0; index < 200; index++) {
      const key = long(index);
      keys.push(key);
      document = read(name, textWith(keys), document);
      const holder = document.value.parts ?? document.value;
      kept.push(holder[key], document.locate(document.value.parts ? `/parts/${key}` : `/${key}`));
    }
    const growth = usedMemory() - atFirst;
    assert.ok(growth < 25 * FILLER.length, `${growth} bytes more, for ${kept.length} values and places`);
  });
}

test.run();
