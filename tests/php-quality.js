// PHPStan at its highest level, and PSR-12, on the runtime and on generated code that uses every feature.
import { composerInstall } from './support/composer.js';
import { FILTER_CASES } from './support/filter-cases.js';
import { FILTER_RESULTS } from './support/filter-results.js';
import { folderWith, ROOT, read, write } from './support/folders.js';
import { EDITION_2, HARBOUR } from './support/harbour-api.js';
import { EVERYTHING, SUPPORT_CLASSES } from './support/kitchen-sink.js';
import { MARINA, WITH_OPERATIONS } from './support/marina-api.js';
import { followsPsr12, passesPhpStan } from './support/php-tools.js';
import { generated, integer, listOf, object, string } from './support/project.js';

const ON = [
  'enums',
  'dateTimes',
  'builders',
  'populate',
  'implicitNull',
  'defaultArraysToEmptyArray',
  'denyAdditionalProperties',
  'hideWriteOnly',
  'deduplicate',
];
const ALL_ON = { ...Object.fromEntries(ON.map((name) => [name, true])), immutable: false };
const VARIANTS = [
  {},
  { ...ALL_ON, attributes: ['source', 'jsonSchema'] },
  { ...ALL_ON, wideSetters: true },
  { ...EDITION_2, wideSetters: true, enums: true, dateTimes: true, immutable: false, dropUndeclared: 'uncovered' },
  {
    unions: 'merge',
    mapsAsClasses: true,
    collectErrors: false,
    exceptionClass: 'DomainException',
    enums: true,
    dropUndeclared: true,
  },
  { ...EDITION_2, attributes: false, enums: true, builders: true },
  { ...EDITION_2, tolerant: true, enums: true, dateTimes: true },
];

for (const options of VARIANTS) {
  const filters = { ...EVERYTHING.options.filters, ...FILTER_RESULTS.filters };
  const schemas = { ...EVERYTHING.schemas, results: FILTER_RESULTS.schema, 'harbour/api': HARBOUR };
  const cwd = await generated(schemas, { ...EVERYTHING.options, ...options, filters });
  write(cwd, { 'support.php': SUPPORT_CLASSES, 'convert.php': FILTER_RESULTS.php });
  const results = { PHPStan: passesPhpStan(cwd, ['out', 'support.php', 'convert.php']), 'PSR-12': followsPsr12(cwd) };
  for (const [tool, hasPassed] of Object.entries(results)) {
    console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${tool} with ${JSON.stringify(options)}`);
    if (!hasPassed) process.exitCode = 1;
  }
}

const { schemas: filterCases, php: filterOptions, files: filterFiles } = FILTER_CASES;
const withFilterCases = await generated(
  filterCases,
  { ...filterOptions, immutable: false, builders: true },
  filterFiles,
);
const areCasesClean = passesPhpStan(withFilterCases, ['out']) && followsPsr12(withFilterCases);
console.log(`${areCasesClean ? 'ok  ' : 'FAIL'} PHPStan and PSR-12 on filters that depend on a branch`);
if (!areCasesClean) process.exitCode = 1;

// A file that declares an alias has a side effect, which PSR-1 warns of.
const definitions = { Ask: { type: 'object', properties: { topic: { enum: ['a', 'b'] } } } };
const log = { type: 'object', properties: { ask: { $ref: 'protocol.json#/definitions/Ask' } } };
const withAliases = await generated({ protocol: { definitions }, log }, { enums: true, builders: true });
const areAliasesClean = passesPhpStan(withAliases, ['out']);
console.log(`${areAliasesClean ? 'ok  ' : 'FAIL'} PHPStan on the former names of classes`);
if (!areAliasesClean) process.exitCode = 1;

// What PHPStan knows of a value must not make a check of the one pass look needless.
const item = object({ id: string }, { required: ['id'] });
const order = object({
  items: listOf(item, { minItems: 1 }),
  notes: { type: 'array', contains: string },
  extra: { default: { a: 1 } },
  twice: { allOf: [item, { required: ['id'] }] },
  level: { anyOf: [{ enum: [1, 2] }, integer] },
});
const isPassClean = passesPhpStan(await generated({ order }, { enums: true }), ['out']);
console.log(`${isPassClean ? 'ok  ' : 'FAIL'} PHPStan on the conditions of the one pass`);
if (!isPassClean) process.exitCode = 1;

const psr = composerInstall('psr', {
  'psr/http-client': '^1',
  'psr/http-factory': '^1',
  'psr/http-server-middleware': '^1',
});
for (const options of [{ directions: false }, { tolerant: 'responses', enums: true, dateTimes: true }]) {
  const cwd = await generated({ marina: MARINA }, { ...WITH_OPERATIONS, integrations: ['psr15'], ...options });
  const isClean = passesPhpStan(cwd, ['out'], [`${psr}/vendor/autoload.php`]) && followsPsr12(cwd);
  console.log(`${isClean ? 'ok  ' : 'FAIL'} PHPStan and PSR-12 on operations with ${JSON.stringify(options)}`);
  if (!isClean) process.exitCode = 1;
}

const launcher = folderWith({
  'out/Launcher.php': read(ROOT, 'bin/Launcher.php'),
  'out/modelwright.php': read(ROOT, 'bin/modelwright'),
});
const isClean = passesPhpStan(launcher, ['out']) && followsPsr12(launcher);
console.log(`${isClean ? 'ok  ' : 'FAIL'} PHPStan and PSR-12 on the Composer launcher`);
if (!isClean) process.exitCode = 1;
