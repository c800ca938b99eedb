import { execFileSync } from 'node:child_process';

/** The releases that are tested, each with the oldest PHP that runs it. */
export const RELEASES = [
  { framework: 'symfony', version: '7.4', php: '8.2' },
  { framework: 'symfony', version: '8.1', php: '8.4.1' },
  { framework: 'laravel', version: '12', php: '8.2' },
  { framework: 'laravel', version: '13', php: '8.3' },
  { framework: 'slim', version: '4', php: '8.1' },
].map((release) => ({ ...release, name: `${release.framework}-${release.version}` }));

export function isAtLeast(version, oldest) {
  return version.localeCompare(oldest, 'en', { numeric: true }) >= 0;
}

/** That of the `php` on PATH. */
export function phpVersion() {
  const source = 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION, ".", PHP_RELEASE_VERSION;';
  return execFileSync('php', ['-r', source], { encoding: 'utf8' });
}
