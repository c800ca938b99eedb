import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { getOrCreate } from '../../core/support/collections.ts';
import { folderWith, ROOT, write } from './folders.js';
import { php } from './php.js';

export const RELEASED = join(ROOT, 'tests/released');

export function releasedProject(version) {
  const cwd = folderWith();
  cpSync(join(RELEASED, version), cwd, { recursive: true });
  return cwd;
}

function answerOf(cwd, module) {
  const contents = `import { answer } from './${module}'; console.log(JSON.stringify(answer));`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  write(cwd, { 'answer.cjs': text });
  const { stdout, stderr } = spawnSync(process.execPath, ['answer.cjs'], { cwd, encoding: 'utf8' });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** As a queue does, this refuses a payload that names an unknown class. */
const READ_STORED = String.raw`
  ini_set('unserialize_callback_func', 'T\refuse');
  function refuse(string $class): void { throw new \LogicException("$class is unknown"); }
  function observe(mixed $value): mixed {
      if (is_array($value)) return array_map(observe(...), $value);
      if (!$value instanceof Runtime\Exception\JSONModelValidationException) return dump($value);
      $getters = array_diff(preg_grep('/^get/', get_class_methods($value)), get_class_methods(\Exception::class), ['getViolations']);
      sort($getters);
      $fields = $value->toArray();
      ksort($fields);
      return [short($value), $value->getMessage(), $value->getViolations(), array_keys($fields), array_map(fn ($getter) => observe($value->$getter()), $getters)];
  }
  $fresh = require __DIR__ . '/stored.php';
  $answers = [];
  foreach (json_decode(file_get_contents(__DIR__ . '/serialised.json')) as $name => $text) {
      $value = unserialize($text);
      $answers[$name] = [$value instanceof \Throwable || $value == $fresh[$name], observe($value), observe(unserialize(serialize($value))) == observe($value)];
  }
  return $answers;`;

/** What each caller of a released project gets from the models in `cwd`. */
export const CALLERS = {
  php: (cwd) => php(cwd, "return require __DIR__ . '/caller.php';"),
  typescript: (cwd) => answerOf(cwd, 'caller.ts'),
  instances: (cwd) => answerOf(cwd, 'instances.mjs'),
  stored: (cwd) => php(cwd, READ_STORED),
};

/** The values of `stored.php`, serialised without the paths of this machine. */
export function serialised(cwd) {
  return php(
    cwd,
    String.raw`
    function withoutTrace(mixed $value): void {
        if ($value instanceof \Exception) {
            foreach (['trace' => [], 'file' => '', 'line' => 0] as $name => $blank) (new \ReflectionProperty(\Exception::class, $name))->setValue($value, $blank);
        }
        if (is_array($value) || $value instanceof \Exception) array_map(withoutTrace(...), (array) $value);
    }
    $values = require __DIR__ . '/stored.php';
    withoutTrace($values);
    return array_map(serialize(...), $values);`,
  );
}

const COMMITS = { '0.2.0': 'f4e9af2' };
const builds = new Map();

/** A shallow clone lacks it. */
export function hasRelease(version) {
  return spawnSync('git', ['cat-file', '-e', `${COMMITS[version]}^{commit}`], { cwd: ROOT }).status === 0;
}

/** Runs `generate` with the build that a release committed. */
export function generateWithRelease(version, cwd) {
  const build = getOrCreate(builds, version, () => {
    const folder = folderWith();
    const options = { cwd: ROOT, env: { ...process.env, GIT_INDEX_FILE: join(folder, 'index') } };
    execFileSync('git', ['--work-tree', folder, 'checkout', COMMITS[version], '--', 'dist', 'package.json'], options);
    return folder;
  });
  execFileSync(process.execPath, [join(build, 'dist/cli.js'), 'generate', '--quiet'], { cwd, stdio: 'pipe' });
}
