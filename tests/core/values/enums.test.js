import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { listOf, object, ref, string, withModels } from '../../support/project.js';

test('enums are backed, one for each target of a reference, also in arrays and branches', async () => {
  const schema = object(
    {
      color: ref('color'),
      colors: listOf(ref('color')),
      either: { anyOf: [ref('color'), { enum: [1, -1] }, { type: 'null' }] },
      open: { anyOf: [ref('color'), string] },
      named: { enum: [1, 2], 'x-enum-varnames': ['LOW', 'HIGH'], default: 2 },
      mixed: { enum: ['a', 1, true], 'enum-map': { Letter: 'a', One: 1, Yes: true } },
      plain: { enum: ['a', 1] },
    },
    { definitions: { color: { enum: ['dark-red', 'class', '2x'] } } },
  );
  await expectPhp(
    { a: schema },
    { enums: true },
    `
    $model = new A(['color' => A_Color::DarkRed, 'colors' => ['class', '2x'], 'either' => -1.0, 'open' => 'other', 'mixed' => A_Mixed::Yes, 'plain' => 1]);`,
    [
      [
        'dump($model)',
        {
          class: 'A',
          color: 'A_Color::DarkRed',
          colors: ['A_Color::ClassValue', 'A_Color::Value2x'],
          either: 'A_Either::Minus1',
          open: 'other',
          named: 'A_Named::HIGH',
          mixed: 'A_Mixed::Yes',
          plain: 1,
        },
      ],
      [
        '$model->withColor(A_Color::ClassValue)->toArray()',
        { color: 'class', colors: ['class', '2x'], either: -1, open: 'other', mixed: true, plain: 1 },
      ],
      ['A_Mixed::from(1.0)->value()', 1],
      ["A_Mixed::tryFrom('1')", null],
    ],
  );
});

test('a root enum validates and reads like any root', async () => {
  await expectPhp({ size: { enum: ['s', 'm'] } }, { enums: true }, '', [
    [`dump(Size::fromJson('"m"'))`, 'Size::M'],
    ['Size::isValid(Size::S)', true],
    ["violations(fn () => Size::fromJson('1'))", ['enum']],
  ]);
});

test('a builder takes a case or its value, x-enumNames names the cases, and the mark of a branch is no enum', async () => {
  const branch = (mark) => object({ type: { enum: [mark] } }, { required: ['type'] });
  const a = object({
    level: { enum: [1, 2], 'x-enumNames': ['Low', 'High'] },
    pay: { oneOf: [branch('card'), branch('sepa')] },
  });
  const answer = await withModels(
    { a },
    { enums: true, builders: true },
    `
    $model = (new ABuilder())->setLevel(2)->setPay(['type' => 'sepa'])->validate();
    return [$model->getLevel()->name, $model->getPay()->getType()];`,
  );
  assert.equal(answer, ['High', 'sepa']);
});

test.run();
