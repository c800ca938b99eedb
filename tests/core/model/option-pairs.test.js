import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EVERYTHING, OPTION_VALUES, optionPairs, SAMPLE, SUPPORT_CLASSES } from '../../support/kitchen-sink.js';
import { withModels } from '../../support/project.js';

test('every pair of option values works together', async () => {
  const combinations = optionPairs();
  assert.ok(combinations.length < Object.keys(OPTION_VALUES).length * 2);
  for (const options of combinations) {
    const answer = await withModels(
      EVERYTHING.schemas,
      { ...EVERYTHING.options, ...options },
      `
      require __DIR__ . '/support.php';
      loadAll();
      $text = file_get_contents(__DIR__ . '/sample.json');
      $model = Shop::fromJson($text);
      $copy = $model->withName('Other')->withName($model->getName());
      $again = method_exists($model, 'toJSON') ? Shop::isValid(json_decode($model->toJSON())) : true;
      return [dump($model) === dump($copy), dump($model) === dump(new Shop(json_decode($text, true))), $again, Shop::isValid(['name' => 1]), $model->getRawModelDataInput()];`,
      { 'sample.json': SAMPLE, 'support.php': SUPPORT_CLASSES },
    );
    const kept = options.dropUndeclared ? { ...SAMPLE, labels: { 'x-a': 1 } } : SAMPLE;
    assert.equal(answer, [true, true, true, false, kept], JSON.stringify(options));
  }
});

test.run();
