import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { stringify as toYaml } from 'yaml';
import { parseDocument } from '../../../core/source/formats/document.ts';
import { readEditedYaml } from '../../../core/source/formats/yaml-edit.ts';
import { stringify } from '../../../core/support/json.ts';
import { appendPointer } from '../../../core/support/pointer.ts';
import { ROUNDS, sample } from '../../support/random.js';

const read = (text, earlier) => parseDocument(Buffer.from(text), { url: 'file:///a.yaml', label: 'a.yaml' }, earlier);

function pointersOf(value, pointer = '') {
  const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [pointer, ...parts.flatMap(([key, part]) => pointersOf(part, appendPointer(pointer, key)))];
}

function outcome({ document, problem }) {
  if (!document) return JSON.stringify(problem);
  const places = pointersOf(document.value).map((pointer) => document.locate(pointer));
  return `${stringify(document.value)} ${JSON.stringify([document.problems, places])}`;
}

const BY_HAND = [
  `# head
---
shared: &base
  type: object
  note: &note >-
    folded
    text

paths:
  /a:
    get: # why
      list:
      - one
      - two: 2
        three: 3
      text: |+
        kept

      # between
      "quoted key": 'a
        b'
  /b:
    flow: { a: 1,
      b: [2, 3] }
    empty:
    plain: one
      two
components:
  A:
    <<: *base
    own:
      x: 1
      y: |2
          deep
        less
  B:
    note: *note
    200: !!str 5
    twice:
      x: 1
    twice:
      y: 2
  C:
    ? explicit
    : value
    inner:
      z: |
        last`,
  '%TAG !e! tag:yaml.org,2002:\n---\na:\n  b: !e!str 1\n  c: 2\nd: 3\n...\n',
  '  a:\n    b: !!set\n      c:\n      d:\n    e: &e\n      f: 1\n  g: *e\n',
];

const scalar = fc.constantFrom(
  1,
  null,
  'a',
  'two\nlines\n',
  'kept\n\n',
  ' led\nby a space',
  'a: b',
  'long '.repeat(6),
  [],
);
const key = fc.constantFrom('a', 'b', 'c', 'd', '1', '/p/{id}', '__proto__', 'x y');
const nested = (depth) =>
  fc.dictionary(
    key,
    depth === 0 ? scalar : fc.oneof(scalar, nested(depth - 1), fc.array(nested(0), { maxLength: 2 })),
    {
      minKeys: 2,
      maxKeys: 4,
    },
  );
const printed = fc
  .tuple(nested(3), fc.constantFrom(1, 2, 4), fc.boolean())
  .map(([value, indent, indentSeq]) => toYaml(value, { indent, indentSeq, lineWidth: 24, minContentWidth: 0 }));

const LINES = [
  ...[
    'n: 1',
    'm: text',
    'a: 2',
    'n:',
    'k:\n  j: 1',
    '"q": 1',
    '7: x',
    '<<: {z: 1}',
    '"<<": 1',
    'the key after the run:',
  ],
  ...['', '', '# note', 'text', '- item', '? k', ': v', '?', '---', '...', '%YAML 1.1', '\t', '\tt: 1', '\t# note'],
  ...['s: |', 's: |+', 's: >-', 's: |1', 's: |+\n', 's: |\n  x', 's: "open', "s: 'open", 'f: [', 'f: {', ']', '}'],
  ...[
    'r: &base 1',
    'r: *base',
    'r: &new',
    '&key k: 1',
    '*note : 1',
    '!!map',
    '!!str t: 1',
    't: !e!str 1',
    '\ufeffb: 1',
  ],
];
const CHARACTERS = [
  '',
  'x',
  ' ',
  '\n',
  '\r\n',
  '\t',
  ':',
  ': ',
  '#',
  ' #',
  '"',
  "'",
  '|',
  '-',
  '&',
  '*',
  '[',
  '}',
  '\\',
];

const edit = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'replace', 'remove', 'copy', 'shift', 'type', 'append'),
  place: fc.nat(),
  count: fc.nat(3),
  shift: fc.constantFrom(0, 0, 0, 0, 0, 1, 2, 2, -1, -2, -4),
  line: fc.constantFrom(...LINES),
  characters: fc.constantFrom(...CHARACTERS),
});

function edited(text, { kind, place, count, shift, line, characters }) {
  if (kind === 'type') {
    const at = place % (text.length + 1);
    return text.slice(0, at) + characters + text.slice(at + (count % 2));
  }
  const lines = text.split('\n');
  const at = place % lines.length;
  const margin = ' '.repeat(Math.max(0, lines[at].search(/[^ ]|$/) + shift));
  const added = line.replace(/^/gm, margin);
  if (kind === 'append') return text + added;
  if (kind === 'remove') lines.splice(at, count + 1);
  else if (kind === 'copy') lines.splice(at, 0, ...lines.slice(at, at + count + 1));
  else if (kind === 'shift') lines[at] = margin + lines[at].trimStart();
  else lines.splice(at, Number(kind === 'replace'), added);
  return lines.join('\n');
}

test('after any edits, YAML reads the same with and without the version before', () => {
  const histories = fc.tuple(
    fc.oneof(fc.constantFrom(BY_HAND[0], ...BY_HAND), printed),
    fc.array(edit, { minLength: 12, maxLength: 12 }),
  );
  let valid = 0;
  let inPart = 0;
  for (const [first, edits] of ROUNDS.flatMap((seed) => sample(histories, 250, seed))) {
    let text = first;
    let earlier = read(text).document;
    for (const step of edits) {
      const next = edited(text, step);
      const loaded = read(next, earlier);
      assert.is(outcome(loaded), outcome(read(next)), `${JSON.stringify(text)} to ${JSON.stringify(next)}`);
      if (!loaded.document) continue;
      valid++;
      if (earlier?.plain?.root && readEditedYaml(next, earlier.plain)) inPart++;
      text = next;
      earlier = loaded.document;
    }
  }
  assert.ok(inPart > valid / 3, `${inPart} of ${valid} valid edits were read in part`);
});

test.run();
