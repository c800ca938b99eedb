import { test } from 'uvu';
import { expectPhp } from '../../support/expectations.js';
import { listOf, object, string } from '../../support/project.js';

test('dateTimes reads dates, and gives them back as they came', async () => {
  const schema = object({ at: { ...string, format: 'date-time' }, days: listOf({ ...string, format: 'date' }) });
  await expectPhp(
    { a: schema },
    { dateTimes: true, assertFormats: false },
    `
    $model = A::fromJson('{"at":"2020-01-02t03:04:05.123456789+01:00","days":["2020-02-29"]}');
    $date = new \\DateTimeImmutable('2021-05-06T07:08:09Z');`,
    [
      [
        'dump($model)',
        {
          class: 'A',
          at: 'DateTimeImmutable 2020-01-02T03:04:05.123456+01:00',
          days: ['DateTimeImmutable 2020-02-29T00:00:00.000000+00:00'],
        },
      ],
      ["$model->toArray()['at']", '2020-01-02t03:04:05.123456789+01:00'],
      ['$model->withAt($date)->withDays([$date])->toJSON()', '{"at":"2021-05-06T07:08:09Z","days":["2021-05-06"]}'],
      ["A::isValid(['at' => 'soon'])", false],
    ],
  );
});

test('a date that a getter gave goes back as it came, and no date is moved to another day', async () => {
  const a = object({
    at: { ...string, format: 'date-time', pattern: 'Z$' },
    day: { ...string, filter: { filter: 'dateTime', createFromFormat: 'Y-m-d' } },
  });
  await expectPhp(
    { a },
    { dateTimes: true },
    `
    $model = new A(['at' => '1998-12-31T23:59:60Z']);`,
    [
      ['$model->withAt($model->getAt())->toJSON()', '{"at":"1998-12-31T23:59:59Z"}'],
      ["A::isValid(['day' => '2020-02-31'])", false],
      ["A::isValid(['day' => '2020-02-29'])", true],
    ],
  );
});

test.run();
