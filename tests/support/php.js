import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, read, SCRATCH, write } from './folders.js';

/** `MODELWRIGHT_PHP=8.1` or `8.5` picks php-wasm, which also stands in where there is no `php`. */
const wasmVersion = process.env.MODELWRIGHT_PHP ?? (spawnSync('php', ['-v']).error ? '8.1' : undefined);
let wasm;
const MBSTRING = join(ROOT, 'tests/support/mbstring.php');

async function bootWasm() {
  const { PHP, loadPHPRuntime } = await import('@php-wasm/universal');
  const { getPHPLoaderModule } = await import(`@php-wasm/node-${wasmVersion.replace('.', '-')}`);
  const php = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
  php.mkdir(SCRATCH);
  await php.mount(SCRATCH, (_, FS) => {
    FS.mount(FS.filesystems.NODEFS, { root: SCRATCH }, SCRATCH);
    return () => FS.unmount(SCRATCH);
  });
  return php;
}

async function execute(script, memory) {
  if (!wasmVersion) {
    const { stdout, stderr, signal } = spawnSync('php', ['-d', `memory_limit=${memory}`, script], {
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    return (signal ? `PHP ended with ${signal}\n` : '') + stdout + stderr;
  }
  wasm ??= await bootWasm();
  const response = await wasm
    .run({ code: `<?php ini_set('memory_limit', '${memory}'); require '${script}';` })
    .catch((error) => error.response ?? { text: String(error) });
  return response.text;
}

/** Runs PHP in the namespace `T`, which `out/` holds, and gives what it returns. Any notice is a failure. */
export async function php(folder, source, memory = '1G') {
  write(folder, {
    'prelude.php': read(ROOT, 'tests/support/prelude.php'),
    'case.php': `<?php\n\ndeclare(strict_types=1);\n\nnamespace T;\n\n${source}\n`,
    'main.php': `<?php extension_loaded('mbstring') || require '${MBSTRING}'; require __DIR__ . '/prelude.php'; T\\answer(require __DIR__ . '/case.php');`,
  });
  const output = await execute(join(folder, 'main.php'), memory);
  if (!output.startsWith('answer ')) throw new Error(`PHP failed in ${folder}:\n${output.slice(0, 3000)}`);
  return JSON.parse(output.slice('answer '.length));
}
