import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach } from '../../support/expectations.js';
import { read } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { generated, object, string } from '../../support/project.js';

const HOSTILE = [
  '*/ echo 1; /*',
  '?> <?php echo 2;',
  "' . die() . '",
  '" . die() . "',
  'a\\',
  "\\'",
  '$x {$y} ${z}',
  'a\nb\r\nc',
  '\0\x01 1 \x01',
  '\u2028\u202e',
  '@var int',
  '/e',
];

for (const text of HOSTILE) {
  test(`${JSON.stringify(text)} stays text wherever a schema has it`, async () => {
    const pattern = `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}+$`;
    const schema = object(
      {
        [text]: { ...object({ a: string }), description: text, title: text, examples: [text] },
        byDefault: { ...string, default: text },
        compound: { default: { [text]: [text] } },
        listed: { enum: [text, 'other'] },
        matched: { ...string, pattern },
      },
      {
        title: 'A',
        description: text,
        required: [text],
        patternProperties: { [pattern]: {} },
        dependencies: { [text]: ['listed'] },
      },
    );
    const file = `a${text.replace(/[\0/]/g, '')}.json`;
    const options = { enums: true, builders: true, immutable: false, attributes: ['source', 'jsonSchema'] };
    const data = { [text]: {}, listed: text, matched: text };
    const cwd = await generated({ [file]: schema }, options, { 'data.json': data });
    await expectEach(
      (source) => php(cwd, source),
      `
      loadAll();
      $model = A::fromJson(file_get_contents(__DIR__ . '/data.json'));
      $source = (new \\ReflectionClass(A::class))->getAttributes(Runtime\\Attributes\\Source::class)[0]->newInstance()->source;`,
      [
        ['$model->getByDefault()', text],
        ['$model->getCompound()', { [text]: [text] }],
        ['$model->getListed()->value', text],
        ['$model', data],
        ['$source', `schemas/${file}`],
      ],
    );
    assert.not.match(read(cwd, 'out/A.php'), /^\s*(\/\*)?\* @var int\b(?!\|)/m);
  });
}

test.run();
