import { userInfo } from 'node:os';
import { join } from 'node:path';
import { launch, until } from '../support/cli.js';
import { write } from '../support/folders.js';
import { generateCases } from '../support/verdicts.js';
import { installPeers } from './php.js';
import { geometricMean, setsIn, table } from './support.js';

const DOCUMENTS = 10;
const ROUNDS = 8;
const PRELOAD = String.raw`<?php
  spl_autoload_register(fn ($class) => require_once __DIR__ . '/out/' . strtr(substr($class, 2), '\\', '/') . '.php');
  T\Runtime\Preload::load(__DIR__ . '/out');`;

async function serve(cwd, env, settings = []) {
  const flags = ['enable_cli=1', 'file_update_protection=0', 'validate_timestamps=0', ...settings].map(
    (each) => `-dopcache.${each}`,
  );
  const router = join(import.meta.dirname, 'request.php');
  const server = launch('php', [...flags, '-q', '-S', '127.0.0.1:0', router], {
    cwd,
    env: { ...process.env, ...env },
    timeout: 0,
  });
  const origin = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.stderr)?.[0];
  await until(origin, () => server.stderr);
  /** Nanoseconds, or NaN if the tool has failed. */
  const time = async (set, tool, body) =>
    Number(
      (await (await fetch(`${origin()}/?set=${set}&tool=${tool}`, { method: 'POST', body })).text()) || Number.NaN,
    );
  return { time, stop: () => server.child.kill() };
}

export async function measureRequest(data) {
  const sets = setsIn(data);
  const { cwd } = await generateCases(sets, { assertFormats: false });
  write(cwd, { 'preload.php': PRELOAD });
  const { opis } = Object.fromEntries(installPeers(['opis']));
  const plain = await serve(cwd, { OPIS: opis });
  const preloaded = await serve(cwd, {}, ['preload=preload.php', `preload_user=${userInfo().username}`]);
  const columns = [
    [plain, 'json_decode'],
    [plain, 'fromJson'],
    [preloaded, 'fromJson'],
    ...(opis ? [[plain, 'opis']] : []),
  ];
  const rows = [];
  for (const [set, { name, texts }] of sets.entries()) {
    const sums = columns.map(() => 0);
    for (const text of texts.slice(0, DOCUMENTS)) {
      for (const [column, [server, tool]] of columns.entries()) {
        const times = [];
        while (times.length < ROUNDS) times.push(await server.time(set, tool, text));
        sums[column] += Math.min(...times);
      }
    }
    rows.push([name, ...sums.slice(1).map((sum) => sum / sums[0] || undefined)]);
  }
  plain.stop();
  preloaded.stop();
  const means = columns.slice(1).map((_, index) => geometricMean(rows.map((row) => row[index + 1]).filter(Boolean)));
  console.log('The first call of a request, as a multiple of json_decode:\n');
  table(['Set', 'fromJson', 'fromJson, preloaded', ...(opis ? ['opis'] : [])], [...rows, ['Geometric mean', ...means]]);
}
