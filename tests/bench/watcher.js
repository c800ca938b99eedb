import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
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

export async function measureWatcher(data) {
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
