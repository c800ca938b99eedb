import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach } from '../../support/expectations.js';
import { ROOT, read } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { classesIn, diagnosticsOf, generated, integer, object, string, withModels } from '../../support/project.js';

const using = (name, options = {}) => [
  { plugins: ['plugin.mjs'], ...options },
  { 'plugin.mjs': read(ROOT, `examples/plugins/${name}.mjs`) },
];
const run = (schemas, [options, files], source) => withModels(schemas, options, source, files);

test('a keyword of its own', async () => {
  await expectEach(
    (source) => run({ a: object({ n: { even: true }, m: { even: false } }) }, using('keyword'), source),
    '',
    [
      ["A::isValid(['n' => 2, 'm' => 1])", true],
      ["A::isValid(['n' => 'text'])", true],
      [
        "thrown(fn () => new A(['n' => 1]))->getViolations()",
        [{ pointer: '/n', keyword: 'even', schemaPointer: '/properties/n/even', message: 'Value for n must be even' }],
      ],
    ],
  );
});

test('a dialect, chosen by $schema or by the plugin, that replaces one keyword and drops another', async () => {
  const schema = { maxLength: 2, format: 'uuid' };
  const schemas = {
    stated: { ...schema, $schema: 'https://example.com/bytes' },
    'legacy/chosen': schema,
    usual: { maxLength: 2 },
  };
  await expectEach((source) => run(schemas, using('dialect'), source), '', [
    ["Stated::isValid('ab')", true],
    ["Stated::isValid('éé')", false],
    [`Legacy\\Chosen::isValid('éé')`, false],
    ["Usual::isValid('éé')", true],
  ]);
});

test('a rule for class names', async () => {
  const cwd = await generated(
    { a: object({ b: { ...object({ c: string }), 'x-class': 'Special' } }) },
    ...using('naming'),
  );
  assert.equal(classesIn(cwd), ['ADto', 'Special']);
});

test('documents for a source and for a URI', async () => {
  const cwd = await generated({}, ...using('provider', { source: 'registry:shop' }));
  assert.equal(await php(cwd, `return dump(Order::fromJson('{"total":{"cents":1}}'));`), {
    class: 'Order',
    total: { class: 'Money', cents: 1 },
  });
});

test('a trait, an interface, an attribute and a setter hook', async () => {
  await expectEach(
    (source) =>
      run({ a: object({ n: { ...integer, minimum: 0 } }) }, using('post-processor', { immutable: false }), source),
    `
    namespace App;
    trait Audit { protected array $log = []; public function __toString(): string { return implode(',', $this->log); } }
    namespace T;
    $model = (new A())->setN(1);
    thrown(fn () => $model->setN(-1));
    [, $attribute] = (new \\ReflectionClass(A::class))->getAttributes();`,
    [
      ['(string) $model->setN(2)', 'n,n'],
      ['$attribute->getName()', 'App\\Table'],
      ['$attribute->getArguments()', ['A']],
    ],
  );
});

test('hooks around construction, in getters, before a setter and after serialisation', async () => {
  const plugin = `export default { extendClass: ({ name }) => ({
    beforeConstruct: "$GLOBALS['log'][] = 'before " + name + " ' . count($modelData);",
    afterConstruct: "$GLOBALS['log'][] = 'after " + name + "';",
    afterSerialize: "$data['class'] = '" + name + "';",
    methods: ['public function hello(): string\\n{\\n    return "hello";\\n}'],
    properties: { n: { inGetter: "$GLOBALS['log'][] = 'get';", beforeSet: '$value *= 2;', attributes: ['\\\\Own'] } },
  }) };`;
  await expectEach(
    (source) =>
      run(
        { a: object({ n: integer, b: object({ c: string }) }) },
        [{ plugins: ['p.mjs'], immutable: false }, { 'p.mjs': plugin }],
        source,
      ),
    `
    $model = A::fromJson('{"n":1,"b":{}}');
    $log = $GLOBALS['log'];`,
    [
      ['$log', ['before A 2', 'before A_B 0', 'after A_B', 'after A']],
      ['$model->setN(2)->getN()', 4],
      ["end($GLOBALS['log'])", 'get'],
      ['$model->toJSON()', '{"n":4,"b":{"class":"A_B"},"class":"A"}'],
      ['$model->hello()', 'hello'],
      [`count((new \\ReflectionProperty($model, 'n'))->getAttributes('Own'))`, 1],
    ],
  );
});

test('a plugin that throws, or is none, is reported by name', async () => {
  const fail = '() { throw new Error("boom"); }';
  const plugins = [
    [`export default { name: 'mine', nameClass${fail} };`, /"mine" failed: boom/],
    [`export default { extendClass${fail} };`, /"p.mjs" failed: boom/],
    [`export default { async loadSource${fail} };`, /"p.mjs" failed: boom/],
    [`export default { keywords: { type: { compile${fail} } } };`, /"p.mjs" failed: boom/],
    [`export default { nameClass: () => 'not a name' };`, /is not a class name/],
    ['export default { keyword: {} };', /Did you mean "keywords"/],
    ['export default (', /"p.mjs" failed/],
    [null, /"p.mjs" failed: It does not exist/],
  ];
  for (const [text, message] of plugins) {
    const [diagnostic] = await diagnosticsOf({ a: object({ b: string }) }, { plugins: ['p.mjs'] }, { 'p.mjs': text });
    assert.match(diagnostic.message, message);
  }
});

test.run();
