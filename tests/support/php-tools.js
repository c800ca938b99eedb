import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { composerInstall } from './composer.js';
import { write } from './folders.js';

const tools = composerInstall('php-quality', { 'phpstan/phpstan': '~2.3.0', 'squizlabs/php_codesniffer': '~4.0.0' });

function passes(cwd, tool, ...args) {
  return spawnSync('php', [join(tools, 'vendor/bin', tool), ...args], { cwd, stdio: 'inherit' }).status === 0;
}

/** `autoloaders` are those of the packages that the code uses. */
export function passesPhpStan(cwd, paths, autoloaders = []) {
  const config = `parameters:\n  level: max\n  phpVersion: {min: 80100, max: 80599}\n  tmpDir: cache\n  paths: [${paths.join(', ')}]\n  bootstrapFiles: ${JSON.stringify(autoloaders)}\n`;
  return passes(
    write(cwd, { 'phpstan.neon': config }),
    'phpstan',
    'analyse',
    '--no-progress',
    '--error-format=raw',
    '--memory-limit=2G',
  );
}

/** Nested classes have `_` in their names, and some lines cannot be broken. */
export function followsPsr12(cwd) {
  const exclude = '--exclude=Generic.Files.LineLength,Squiz.Classes.ValidClassName';
  return passes(cwd, 'phpcs', '--standard=PSR12', '--ignore-annotations', exclude, '--report=emacs', 'out');
}
