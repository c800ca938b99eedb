import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../core/library.ts';
import { RUNTIME_API } from '../../core/runtime/php-api.ts';
import { partOf, partsWith } from '../../core/runtime/php-manifest.ts';
import * as compositions from '../../core/runtime/typescript/report/compositions.ts';
import { Report } from '../../core/runtime/typescript/report/report.ts';
import * as valueRules from '../../core/runtime/typescript/report/value-rules.ts';
import { groupBy, reachable } from '../../core/support/collections.ts';
import { folderWith, ROOT, read } from '../support/folders.js';
import { MARINA } from '../support/marina-api.js';
import { php } from '../support/php.js';
import { configWith } from '../support/project.js';

/** A stage imports only from those before it. Types may also come from later ones. */
const STAGES =
  'support runtime config ir plugins source keywords schema api checks values model emit changes output upstreams project'.split(
    ' ',
  );

const files = globSync('{core,action,daemon}/**/*.ts', { cwd: ROOT, ignore: 'core/runtime/*/**' });
const importsOf = (file, statement) =>
  [...read(ROOT, file).matchAll(statement)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => path.endsWith('.ts'));
const runTimeImports = new Map(
  files.map((file) => [file, importsOf(file, /^(?:import|export) (?!type )[^;]*? from '(\.[^']*)';/gm)]),
);
const edges = [...runTimeImports].flatMap(([from, others]) => others.map((to) => [from, to]));

test('the stages import one way', () => {
  const stageOf = (file) => (file.split('/').length === 2 ? STAGES.length : STAGES.indexOf(file.split('/')[1]));
  const inCore = edges.filter(([from]) => from.startsWith('core/'));
  assert.equal(
    inCore.filter(([from, to]) => stageOf(from) < 0 || !to.startsWith('core/') || stageOf(to) > stageOf(from)),
    [],
  );
});

test('the Action and the command line import only core/index.ts, and not each other', () => {
  const strays = files
    .filter((file) => !file.startsWith('core/'))
    .flatMap((file) =>
      importsOf(file, / from '(\.[^']*)';/g).filter(
        (to) => to !== 'core/index.ts' && to.split('/')[0] !== file.split('/')[0],
      ),
    );
  assert.equal(strays, []);
});

test('no more than four files import each other in a circle', () => {
  const reached = new Map(
    files.map((file) => [file, new Set(reachable([file], (each) => runTimeImports.get(each) ?? []))]),
  );
  const circleOf = (file) => [...reached.get(file)].filter((other) => reached.get(other)?.has(file)).sort();
  assert.equal(
    [
      ...new Set(
        files
          .map(circleOf)
          .filter(({ length }) => length > 4)
          .map(String),
      ),
    ],
    [],
  );
});

test('a folder has at most 14 files, unless it has one for each keyword', () => {
  const crowded = [...groupBy(files, posix.dirname)].filter(
    ([folder, own]) => own.length > 14 && !folder.endsWith('/keywords'),
  );
  assert.equal(
    crowded.map(([folder]) => folder),
    [],
  );
});

test('only the syntax layer makes code from plain text', () => {
  assert.equal(
    files.filter((file) => !file.includes('/syntax/') && /\btrusted\(/.test(read(ROOT, file))),
    [],
  );
});

test('ir takes no types from a runtime', () => {
  const imported = files
    .filter((file) => file.startsWith('core/ir/'))
    .flatMap((file) => importsOf(file, / from '(\.[^']*)';/g));
  assert.equal(
    imported.filter((path) => path.startsWith('core/runtime/')),
    [],
  );
});

const phpFiles = globSync('**/*.php', { cwd: `${ROOT}/core/runtime/php` }).map((path) => path.slice(0, -4));
const phpSource = (file) => read(ROOT, `core/runtime/php/${file}.php`);

test('a file of the PHP runtime names only classes that the manifest gives it', () => {
  const strays = phpFiles.flatMap((file) => {
    const source = phpSource(file).replace(/^ *\/?\*+ [^@\n]*$|\/\/.*/gm, '');
    const imports = [...source.matchAll(/^use Modelwright\\Runtime\\([\w\\]+)(?: as (\w+))?;/gm)];
    const paths = new Map(imports.map(([, name, alias]) => [alias ?? name.split('\\').at(-1), name]));
    const named = source.match(/(?<![\w\\$>])[A-Z][\w\\]*/g).map((name) => {
      const [first, ...rest] = name.split('\\');
      return posix.join(paths.get(first) ?? posix.join(posix.dirname(file), first), ...rest).replaceAll('\\', '/');
    });
    const given = partsWith([partOf(file)]);
    return named
      .filter((other) => phpFiles.includes(other) && !given.has(partOf(other)))
      .map((other) => `${file} ${other}`);
  });
  assert.equal(strays, []);
});

test("an integration's form of a file differs only in attributes", () => {
  const forms = phpFiles.filter((file) => file.includes('.'));
  assert.ok(forms.length > 0);
  for (const file of forms) assert.fixture(phpSource(file).replace(/^#\[.*\n/gm, ''), phpSource(file.split('.')[0]));
});

test('the PHP runtime has every class and method that the emitter may name', async () => {
  const internals = ['constructor', 'moved', 'fail', 'add', 'record', 'enter'];
  const recorders = [
    ...Object.getOwnPropertyNames(Report.prototype),
    ...Object.keys({ ...valueRules, ...compositions }),
  ].filter((name) => !internals.includes(name));
  const cwd = folderWith({
    'modelwright.yml': configWith(
      { output: 'models', operations: true },
      { runtime: { output: 'out', namespace: 'T' } },
    ),
    'schemas/a.json': MARINA,
    'wanted.json': { ...RUNTIME_API, 'Validation\\Report': recorders },
  });
  await generate({ cwd });
  const source = String.raw`
    $missing = [];
    foreach (json_decode(file_get_contents(__DIR__ . '/wanted.json')) as $name => $methods) {
        $class = new \ReflectionClass("T\\$name");
        $missing[] = array_filter($methods, fn ($method) => !$class->hasMethod($method) || !$class->getMethod($method)->isPublic());
    }
    return array_merge(...$missing);`;
  assert.equal(await php(cwd, source), []);
});

test.run();
