import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { composerInstall } from '../support/composer.js';
import { ROOT, write } from '../support/folders.js';
import { integer, listOf, object, string } from '../support/project.js';
import { generateCases } from '../support/verdicts.js';
import { barChart } from './chart.js';
import { geometricMean, setsIn, table } from './support.js';

const PEERS = {
  opis: ['opis/json-schema', '^2.4'],
  justinrainbow: ['justinrainbow/json-schema', '^5.2'],
};
const FLAGS = [
  'opcache.enable_cli=1',
  'opcache.file_update_protection=0',
  'opcache.jit=off',
  'memory_limit=2G',
].flatMap((flag) => ['-d', flag]);

export function installPeers(names = Object.keys(PEERS)) {
  return names.flatMap((name) => {
    const [id, version] = PEERS[name];
    try {
      return [[name, join(composerInstall(`bench-${name}`, { [id]: version }), 'vendor/autoload.php')]];
    } catch {
      console.log(`${id} could not be installed, and is left out.\n`);
      return [];
    }
  });
}

/** Each action is repeated for `milliseconds`. */
async function measure(sets, peers, milliseconds) {
  const { cwd } = await generateCases([...sets, ...sets.map((set) => ({ ...set, options: { immutable: false } }))], {
    assertFormats: false,
  });
  return sets.map(({ texts }, index) => {
    write(cwd, {
      'job.json': { index, mutable: index + sets.length, texts, milliseconds, peers: Object.fromEntries(peers) },
    });
    return JSON.parse(
      execFileSync('php', [...FLAGS, join(import.meta.dirname, 'runtime.php'), cwd], { encoding: 'utf8' }),
    );
  });
}

export async function measurePhp(data) {
  const sets = setsIn(data);
  const results = await measure(sets, installPeers(), 300);
  const names = [...new Set(results.flatMap(({ times }) => Object.keys(times)))].filter(
    (name) => name !== 'json_decode',
  );
  const multiple = ({ times }, name) => times[name] && times[name] / times.json_decode;
  const mean = (name) => geometricMean(results.map((result) => multiple(result, name)).filter(Boolean));
  console.log('Times, as multiples of json_decode:\n');
  table(
    ['Set', ...names],
    [
      ...sets.map(({ name }, index) => [name, ...names.map((column) => multiple(results[index], column))]),
      ['Geometric mean', ...names.map(mean)],
    ],
  );
  console.log(
    `Peak memory of fromJson, as a multiple of json_decode: ${geometricMean(results.map(({ memory }) => memory.fromJson / memory.json_decode)).toFixed(2)}\n`,
  );
  const bars = ['fromJson', ...Object.keys(PEERS)]
    .filter((name) => names.includes(name))
    .map((name) => [name === 'fromJson' ? 'modelwright' : name, mean(name)]);
  write(ROOT, { 'docs/speed.svg': barChart('From JSON text to a verdict, in multiples of json_decode', bars) });

  const schema = object({ name: string, rows: listOf(object({ id: integer, label: string }), { uniqueItems: true }) });
  const document = (length) =>
    JSON.stringify({ name: 'x', rows: Array.from({ length }, (_, id) => ({ label: `row ${id}`, id })) });
  const sizes = [1000, 10_000];
  const grown = await measure(
    sizes.map((size) => ({ schema, texts: [document(size)] })),
    [],
    2000,
  );
  table(
    ['Rows', 'json_decode, ms', 'fromJson, ms', 'Peak, MB', 'Setter, ms', 'with…, ms'],
    grown.map(({ times, memory }, index) => [
      String(sizes[index]),
      times.json_decode / 1e6,
      times.fromJson / 1e6,
      memory.fromJson / 2 ** 20,
      times.setter / 1e6,
      times.with / 1e6,
    ]),
  );
}
