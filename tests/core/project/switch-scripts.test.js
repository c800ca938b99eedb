import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { planSwitch } from '../../../core/index.ts';
import { folderWith } from '../../support/folders.js';
import { oldScript } from '../../support/old-project.js';
import { object, string } from '../../support/project.js';

const SCHEMAS = { 'composer.json': {}, 'schemas/a.json': object({ a: string }), 'more/b.json': object({ b: string }) };
const CONFIGURATION = String.raw`(new GeneratorConfiguration())->setNamespacePrefix('App\Model')`;
const CALL = "generateModels(new RecursiveDirectoryProvider(__DIR__ . '/schemas'), __DIR__ . '/out')";
const USUAL = { source: 'schemas', output: 'out', namespace: 'App\\Model', serialization: false };

async function planFor(files) {
  const folder = folderWith({ ...SCHEMAS, ...files });
  const { configText, notes, errors } = await planSwitch(folder, undefined);
  return {
    config: configText && parse(configText),
    targets: configText ? Object.values(parse(configText).targets) : [],
    // These projects have no old classes.
    notes: notes
      .filter(({ message }) => !message.startsWith('Found no class'))
      .map(({ path, line, message }) => `${path.slice(folder.length + 1)}:${line} ${message}`),
    errors: errors.map(({ message }) => message),
  };
}

/** A script in which `lines` start in line 6, and have `$config` and `$generator`. */
const configuring = (lines) => ({
  'make.php': oldScript(
    `$config = ${CONFIGURATION}; $generator = new ModelGenerator($config);\n${lines.trim()}\n$generator->${CALL};`,
  ),
});

const SPELLINGS = {
  'constants, dirname and aliases in a file without extension': {
    'bin/models': String.raw`#!/usr/bin/env php
<?php
use PHPModelGenerator as Old;
use PHPModelGenerator\ModelGenerator as Maker;
define('ROOT', dirname(__FILE__, 2));
const PREFIX = '\\App';
require_once ROOT . '/vendor/autoload.php';
$root = realpath(__DIR__ . '/../');
$out = sprintf('%s%sout', ROOT, DIRECTORY_SEPARATOR);
if (!is_dir($out)) { mkdir($out) || exit(1); }
$config = new Old\Model\GeneratorConfiguration;
$config->setnamespaceprefix(PREFIX . '\Model\\');
try {
    (new Maker(generatorConfiguration: $config))->generateModels(destination: $out, schemaProvider: new Old\SchemaProvider\RecursiveDirectoryProvider("{$root}/schemas"));
} catch (Throwable $error) { exit(1); }`,
  },
  'paths from the working folder': {
    'tools/make.php': oldScript(
      `(new ModelGenerator(${CONFIGURATION}))->generateModels(new RecursiveDirectoryProvider(getcwd() . '/schemas'), 'out');`,
    ),
  },
  "paths from the script's folder": {
    'tools/make.php': oldScript(
      `(new ModelGenerator(${CONFIGURATION}))->generateModels(new RecursiveDirectoryProvider('../schemas'), '../out');`,
    ),
  },
  'a function, included settings and a guard around it all': {
    'settings.php': "<?php return ['prefix' => fn ($name) => 'App' . '\\\\' . $name];",
    'make.php': oldScript(`
      function make(array $settings, bool $isFixed = true) {
          $config = new GeneratorConfiguration();
          if (!is_dir('schemas')) return;
          $config->setNamespacePrefix($settings['prefix']('Model'));
          if (!$isFixed) $config->setImmutable(false);
          (new ModelGenerator($config))->${CALL};
      }
      if (PHP_SAPI === 'cli') make(require __DIR__ . '/settings.php');`),
  },
  'a console command': {
    'app/Console/Make.php': oldScript(
      String.raw`
      class Make extends \Illuminate\Console\Command {
          private const OUT = 'out';
          protected string $prefix = 'App\\Model';
          private function make(string $from): void {
              $config = (new GeneratorConfiguration())->setNamespacePrefix($this->prefix);
              (new ModelGenerator($config))->generateModels(new RecursiveDirectoryProvider($from), base_path(self::OUT));
          }
          public function handle(): int { $this->info('Working'); $this->make(base_path('schemas')); return 0; }
      }`,
      'namespace App\\Console;',
    ),
  },
  'a class that another file gives its arguments, and a configuration with a class of its own': {
    'bin/make.php': '<?php (new Tools\\Maker(dirname(__DIR__)))->run();',
    'tools/Maker.php': oldScript(
      String.raw`
      class Settings extends GeneratorConfiguration {
          public function __construct() { parent::__construct(); $this->setNamespacePrefix('App\Model'); }
      }
      class Maker {
          public function __construct(private readonly string $root) {}
          public function run() {
              (new ModelGenerator(new Settings()))->generateModels(new RecursiveDirectoryProvider("$this->root/schemas"), $this->root . '/out');
          }
      }`,
      'namespace Tools;',
    ),
  },
};

for (const [name, files] of Object.entries(SPELLINGS)) {
  test(`a script is read: ${name}`, async () => {
    const { targets, notes, errors } = await planFor(files);
    assert.equal([targets, notes, errors], [[USUAL], [], []]);
  });
}

test('a loop over a list gives a target for each round, and a clone has its own settings', async () => {
  const { config, notes } = await planFor({
    'make.php': oldScript(String.raw`
      $base = (new GeneratorConfiguration())->setImplicitNull(true);
      foreach (['schemas' => ['mutable' => true], 'more' => []] as $name => $settings) {
          $config = (clone $base)->setNamespacePrefix('App\\' . ucfirst($name));
          if ($settings['mutable'] ?? false) $config->setImmutable(false);
          (new ModelGenerator($config))->generateModels(new RecursiveDirectoryProvider(__DIR__ . "/$name"), __DIR__ . "/out/$name");
      }`),
  });
  const common = { serialization: false, implicitNull: true };
  assert.equal(Object.values(config.targets), [
    { source: 'schemas', output: 'out/schemas', namespace: 'App\\Schemas', ...common, immutable: false },
    { source: 'more', output: 'out/more', namespace: 'App\\More', ...common },
  ]);
  assert.equal(notes, []);
});

test('setters, post-processors, filters and formats become options', async () => {
  const { targets, notes, errors } = await planFor({
    ...configuring(String.raw`
      $config->setDenyAdditionalProperties(true)->setDefaultArraysToEmptyArray(true)->setOutputEnabled(false);
      $config->setErrorRegistryClass(App\Errors::class)->addFilter(new App\Money('money'), new App\Upper());
      $config->addFormat('sku', new FormatValidatorFromRegEx('#^[[:alpha:]]/\d+$#iu'))->addFormat('iban', new App\Iban());
      $generator->addPostProcessor(new Post\PopulatePostProcessor())->addPostProcessor(new Post\BuilderClassPostProcessor);`),
    'src/Money.php': String.raw`<?php namespace App;
      class Money implements \PHPModelGenerator\Filter\TransformingFilterInterface {
          public function __construct(private string $token) {}
          public function getToken(): string { return $this->token; }
          public function getAcceptedTypes(): array { return ['string', 'null']; }
          public function getFilter(): array { return [self::class, 'parse']; }
          public function getSerializer(): array { return [static::class, 'text']; }
          public static function parse($text): ?Value\Sum {}
      }`,
    'src/Upper.php': `<?php namespace App;
      class Upper {
          public function getToken(): string { return 'upper'; }
          public function getFilter(): array { return [Upper::class, 'apply']; }
          public static function apply(string|int $text): string {}
      }`,
  });
  assert.equal(targets[0], {
    ...USUAL,
    denyAdditionalProperties: true,
    defaultArraysToEmptyArray: true,
    errorRegistryClass: 'App\\Errors',
    populate: true,
    builders: true,
    filters: {
      money: {
        call: 'App\\Money::parse',
        accepts: ['string', 'null'],
        returns: 'App\\Value\\Sum|null',
        serialize: 'App\\Money::text',
      },
      upper: { call: 'App\\Upper::apply', accepts: ['string', 'integer'] },
    },
    formats: { sku: { pattern: '(?i)^[[:alpha:]]/\\d+$' }, iban: { call: 'App\\Iban::validate' } },
  });
  assert.equal(errors, []);
  assert.equal(notes, [
    'src/Money.php:2 TransformingFilterInterface goes with the old packages. Code that needs it will fail.',
  ]);
});

for (const [line, note] of [
  ["$config->setImmutable(false)->setImmutable(getenv('FIXED') === '1');", 'the value of setImmutable()'],
  ['if ($argc > 1) $config->setImplicitNull(true);', 'whether the script calls setImplicitNull()'],
  ['$argc > 1 && $config->setImplicitNull(true);', 'whether the script calls setImplicitNull()'],
  ['$on = true; if ($argc) $on = false; $config->setImplicitNull($on);', 'the value of setImplicitNull()'],
  ['$on = true; while (more()) { $on = false; } $config->setImplicitNull($on);', 'the value of setImplicitNull()'],
  ['switch ($argc) { case 1: $config->setImplicitNull(true); }', 'whether the script calls setImplicitNull()'],
  ['function f($c) { if (x()) return; $c->setImplicitNull(true); } f($config);', 'whether the script calls'],
  ['function f() { global $config; $config->setImplicitNull(true); } f();', 'whether the script calls'],
  ['require $argv[1];', 'may change the settings'],
  ['Vendor\\Presets::apply($config);', 'may change the settings'],
  ['$config->$setter(true);', 'may change the settings'],
  ['$config->setDraft(new Draft());', 'setDraft() is not carried over'],
  ['$config->addFilter(new Vendor\\Slug());', 'the class of this filter'],
  ['$generator->addPostProcessor(new class extends Post\\PostProcessor {});', 'no counterpart'],
]) {
  test(`what cannot be read is listed with its line, and not guessed: ${line}`, async () => {
    const { targets, notes } = await planFor(configuring(line));
    assert.equal([targets, notes.length], [[USUAL], 1]);
    assert.match(notes[0], 'make.php:6 ');
    assert.match(notes[0], note);
  });
}

test('a format that cannot be read is an error, since it would let every value pass', async () => {
  const { notes, errors } = await planFor(configuring("$config->addFormat('sku', new FormatValidatorFromRegEx($x));"));
  assert.match(notes.join(), 'make.php:6 Cannot read the format "sku"');
  assert.match(errors.join(), 'A format needs');
});

const generating = (provider, output = "__DIR__ . '/other'", configuration = CONFIGURATION) =>
  `(new ModelGenerator(${configuration}))->generateModels(${provider}, ${output});`;
const MORE = "new RecursiveDirectoryProvider(__DIR__ . '/more')";

for (const [line, note] of [
  [`foreach (glob('*') as $from) ${generating('new RecursiveDirectoryProvider($from)')}`, 'where its schemas are'],
  [`for ($n = 1; $n < 3; $n++) ${generating(MORE, '__DIR__ . "/v$n"')}`, 'where it writes'],
  [generating(MORE, "$argv[1] ?? 'other'"), 'where it writes'],
  [generating('new Database()'), 'which schemas its provider gives'],
  [generating(MORE, "'other'", '$container->get("config")'), 'the configuration of its generator'],
  [generating(MORE, "__DIR__ . '/out/inner'"), 'overlaps'],
  [`$later = function () { ${generating(MORE)} };`, 'Cannot follow the code to this call'],
]) {
  test(`a call that cannot be read has no target: ${note}`, async () => {
    const { targets, notes } = await planFor({
      'make.php': oldScript(`(new ModelGenerator(${CONFIGURATION}))->${CALL};\n${line}`),
    });
    assert.equal([targets, notes.length], [[USUAL], 1]);
    assert.match(notes[0], 'make.php:6 ');
    assert.match(notes[0], note);
  });
}

test('a syntax error is listed with its line, and endless code comes to an end', async () => {
  const { targets, notes } = await planFor({
    'broken.php': oldScript(`$generator->${CALL};\nif (`),
    ...configuring(
      'function again($text) { return again($text . $text); } again("a"); while (true) {} require __FILE__;',
    ),
  });
  assert.equal(targets, [USUAL]);
  assert.match(notes.join(), /^broken\.php:\d Cannot read this file/);
});

test('a target has only the schemas that its provider gave', async () => {
  const broken = { content: { 'application/json': { schema: { $ref: 'gone.json' } } } };
  const { targets, errors } = await planFor({
    'more/notes.yml': 'a: [',
    'api.json': {
      openapi: '3.0.3',
      paths: { '/a': { post: { requestBody: broken } } },
      components: { schemas: { Boat: object({ a: string }) } },
    },
    'make.php': oldScript(generating(MORE) + generating("new OpenAPIv3Provider('api.json')", "'out'")),
  });
  assert.equal([targets[0].exclude, targets[1].select, errors], [['*.yaml', '*.yml'], { schemas: ['*'] }, []]);
});

test('the runtime lies outside the outputs, and outside the services of Symfony', async () => {
  const inSource = await planFor({ 'make.php': oldScript(generating(MORE, "'src'")) });
  const symfony = await planFor({
    ...configuring(''),
    'composer.json': { require: { 'symfony/framework-bundle': '*' } },
  });
  assert.equal([inSource.config.runtime.output, symfony.config.runtime.output], ['model-runtime', 'model-runtime']);
});

test('classes without a namespace get that of their folder, with a note', async () => {
  const { targets, notes } = await planFor({
    'composer.json': { autoload: { 'psr-4': { 'Acme\\': 'lib/' } } },
    'make.php': oldScript(generating(MORE, "'lib/Data'", '')),
  });
  assert.is(targets[0].namespace, 'Acme\\Data');
  assert.match(notes.join(), 'make.php:5 The old classes have no namespace');
});

test('a filter that got objects as arrays is listed', async () => {
  const filter = (type) =>
    `new class { function getToken() { return '${type}'; } function getAcceptedTypes() { return ['${type}']; } function getFilter() { return ['Own', 'run']; } }`;
  const { notes } = await planFor(configuring(`$config->addFilter(${filter('array')}, ${filter('string')});`));
  assert.is(notes.length, 1);
  assert.match(notes[0], 'make.php:6 The filter "array" now gets each JSON object as a stdClass');
});

test.run();
