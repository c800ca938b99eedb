import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { EDITIONS } from '../../core/config/options.ts';
import { CLI } from '../support/cli.js';
import { folderWith, ROOT, snapshot, write } from '../support/folders.js';
import { projectWith } from '../support/project.js';
import { linkedSchemas, table } from './support.js';

const EDITION_2 = EDITIONS[2];
const PEAK = 'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

/** Milliseconds, peak MB and written MB of the fastest of some cold runs of Node. */
export function cold(cwd, args, rounds = 2) {
  const runs = Array.from({ length: rounds }, () => {
    write(cwd, { out: null });
    write(cwd, { 'out/.keep': '' });
    const start = performance.now();
    const output = execFileSync(process.execPath, ['--import', PEAK, ...args], { cwd, encoding: 'utf8' });
    return [performance.now() - start, (Number(/peak (\d+)/.exec(output)[1]) * 1024) / 1e6];
  });
  const bytes = Object.values(snapshot(`${cwd}/out`)).reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  return [...runs.sort(([left], [right]) => left - right)[0], bytes / 1e6];
}

function openApiTypeScript(description) {
  const cwd = write(join(ROOT, 'node_modules/.cache/bench-openapi-typescript'), {
    'package.json': { dependencies: { 'openapi-typescript': '^7' } },
  });
  try {
    execFileSync('npm', ['install', '--no-audit', '--no-fund'], { cwd, stdio: 'pipe' });
  } catch {
    return ['could not be installed'];
  }
  return cold(
    folderWith(),
    [join(cwd, 'node_modules/openapi-typescript/bin/cli.js'), description, '-o', 'out/types.d.ts'],
    3,
  );
}

export function measureGeneration(data) {
  const description = `${data}/openapi/github.json`;
  const generate = (options, files, rounds) => cold(projectWith({}, options, files), [CLI, 'generate'], rounds);
  table(
    ['Cold run', 'ms', 'Peak, MB', 'Written, MB'],
    [
      ['node -e 0', ...cold(folderWith(), ['-e', '0'], 9)],
      ['One small schema', ...generate({}, linkedSchemas(1), 9)],
      ['1,000 linked schemas', ...generate({}, linkedSchemas(1000))],
      ['10,000 linked schemas', ...generate({}, linkedSchemas(10_000), 1)],
      ["GitHub's description, edition 1", ...generate({ source: description })],
      ["GitHub's description, edition 2", ...generate({ ...EDITION_2, source: description }, {}, 3)],
      ['The same with deduplicate', ...generate({ ...EDITION_2, source: description, deduplicate: true }, {}, 3)],
      ['The same with openapi-typescript (types only)', ...openApiTypeScript(description)],
      [
        "One operation of OpenAI's description, edition 2",
        ...generate(
          { ...EDITION_2, source: `${data}/openapi/openai.json`, select: { operations: ['createEmbedding'] } },
          {},
          9,
        ),
      ],
    ],
  );
}
