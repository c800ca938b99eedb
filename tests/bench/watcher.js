import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'yaml';
import { EDITIONS } from '../../core/config/options.ts';
import { CLI, launch, until } from '../support/cli.js';
import { read, write } from '../support/folders.js';
import { projectWith } from '../support/project.js';
import { cold } from './generation.js';
import { linkedSchema, linkedSchemas, percentile, table } from './support.js';

const PROBE = 'data:text/javascript,process.on("SIGUSR2",()=>{gc();console.error(process.memoryUsage().heapUsed)})';

async function start(cwd) {
  const run = launch(process.execPath, ['--expose-gc', '--import', PROBE, CLI, 'watch', '--json'], { cwd, timeout: 0 });
  await until(() => run.stdout.includes('"ready"'));
  await sleep(1500);
  /** Milliseconds from the save until the model is on disk. */
  const save = async (files, model, pause = 60) => {
    const [, folder, name] = /(.*)\/(.*)/.exec(`${cwd}/out/${model}`);
    const observer = watch(folder);
    const written = new Promise((resolve) =>
      observer.on('change', (_, file) => file === name && resolve(performance.now())),
    );
    run.stdout = '';
    write(cwd, files);
    const saved = performance.now();
    const latency = (await written) - saved;
    observer.close();
    await until(() => run.stdout.includes('"generated"'));
    await sleep(pause);
    return latency;
  };
  /** Bytes of heap after a collection. */
  const probe = async () => {
    run.stderr = '';
    run.child.kill('SIGUSR2');
    await until(() => run.stderr.endsWith('\n'));
    return Number(run.stderr);
  };
  return { save, probe, pid: run.child.pid, stop: () => run.child.kill() && run.done };
}

function editLinked(watcher, count, edit, pause) {
  const index = (edit * 7919) % count;
  return watcher.save(linkedSchema(index, `name${edit}`), `G${index % 20}/S${index}.php`, pause);
}

async function latencies(title, cwd, edits, edit) {
  const [coldTime] = cold(cwd, [CLI, 'generate'], 1);
  const watcher = await start(cwd);
  const times = [];
  for (let index = 1; index <= edits; index++) times.push(await edit(watcher, index));
  await watcher.stop();
  return [title, coldTime, percentile(times, 0.5), percentile(times, 0.95)];
}

/** Each edit changes the bound of one property or parameter, so the file does not grow. */
async function measureYaml(data) {
  const api = JSON.parse(read(data, 'openapi/openai.json'));
  const bounded = (maxLength) => ({ type: 'string', maxLength });
  api.components.schemas.Model.properties.extra = bounded(1_000_001);
  api.paths['/files'].get.parameters.push({ name: 'extra', in: 'query', schema: bounded(2_000_002) });
  let text = stringify(api, { aliasDuplicateObjects: false });
  const cwd = projectWith({ 'openai.yaml': text }, { ...EDITIONS[2], strictness: 'lenient' });
  const [coldTime] = cold(cwd, [CLI, 'generate'], 1);
  const watcher = await start(cwd);
  const rows = [];
  for (const [title, first, model] of [
    ['One component', 1_000_001, 'Model.php'],
    ['One operation', 2_000_002, 'ListFilesQuery.php'],
  ]) {
    const times = [];
    const heaps = [];
    for (let edit = 0; edit < 200; edit++) {
      text = text.replace(`maxLength: ${first + edit}\n`, `maxLength: ${first + edit + 1}\n`);
      times.push(await watcher.save({ 'schemas/openai.yaml': text }, model));
      if (edit === 9 || edit === 199) heaps.push((await watcher.probe()) / 2 ** 20);
    }
    rows.push([title, coldTime, percentile(times, 0.5), percentile(times, 0.95), ...heaps]);
  }
  await watcher.stop();
  const times = ['Cold run, ms', 'Median, ms', '95th percentile, ms'];
  table(["OpenAI's description as YAML", ...times, 'Heap after 10 edits, MB', 'After 200, MB'], rows);
}

export async function measureWatcher(data) {
  await measureYaml(data);
  const rows = [];
  for (const count of [1000, 10_000]) {
    rows.push(
      await latencies(`${count} linked schemas`, projectWith({}, {}, linkedSchemas(count)), 40, (watcher, edit) =>
        editLinked(watcher, count, edit),
      ),
    );
  }
  const description = JSON.parse(read(data, 'openapi/github.json'));
  let count = 0;
  const editComponent = (watcher) => {
    description.components.schemas.label.properties[`extra${++count}`] = { type: 'string' };
    return watcher.save({ 'schemas/github.json': JSON.stringify(description, null, 2) }, 'Label.php', 200);
  };
  for (const [edition, options] of Object.entries(EDITIONS)) {
    const title = `One component of GitHub's description, edition ${edition}`;
    rows.push(await latencies(title, projectWith({ github: description }, options), 20, editComponent));
  }
  table(['Save to model', 'Cold run, ms', 'Median, ms', '95th percentile, ms'], rows);

  const watcher = await start(projectWith({}, {}, linkedSchemas(1000)));
  const heaps = [];
  for (let edit = 1; edit <= 2000; edit++) {
    await editLinked(watcher, 1000, edit, 0);
    if (edit === 100 || edit === 2000) heaps.push((await watcher.probe()) / 2 ** 20);
  }
  await sleep(1000);
  const ticks = () =>
    read('/proc', `${watcher.pid}/stat`)
      .split(' ')
      .slice(13, 15)
      .reduce((sum, field) => sum + Number(field), 0);
  const before = process.platform === 'linux' ? ticks() : undefined;
  await sleep(3000);
  table(
    ['Heap after 100 edits, MB', 'After 2,000, MB', 'CPU in 3 idle seconds, ms'],
    [[...heaps, before === undefined ? before : 10 * (ticks() - before)]],
  );
  await watcher.stop();
}
