import { dirname } from 'node:path';
import { describeStep, openProject, revisionName, updateUpstreams } from '../core/index.ts';
import { DONE, tally } from './generate.ts';
import { EXIT } from './settings.ts';
import type { Terminal } from './terminal.ts';

export async function update(config: string | undefined, names: string[], terminal: Terminal): Promise<number> {
  const { project, configPath, diagnostics } = openProject({ config });
  if (configPath) terminal.base = dirname(configPath);
  // As in the Action's input.
  const selection = names.includes('all') ? [] : names;
  const result = project ? await updateUpstreams(project.config, selection) : { ok: false, upstreams: [], diagnostics };
  terminal.report(result.diagnostics);
  terminal.emit(result);
  for (const { name, into, from, to, files } of result.upstreams) {
    for (const { action, path } of terminal.verbosity.verbose ? files : [])
      terminal.say(`${DONE[action].padEnd(9)} ${terminal.path(path)}`);
    const outcome =
      files.length === 0
        ? `${revisionName(to)} in ${terminal.path(into)}; up to date`
        : `updated ${describeStep(from, to)} in ${terminal.path(into)}; files: ${tally(files)}`;
    terminal.say(`${terminal.colors.bold(name)}: ${outcome}`);
  }
  if (result.upstreams.some(({ files }) => files.length > 0))
    terminal.say('Run "modelwright generate" to bring the models up to date.');
  return result.ok ? EXIT.fine : EXIT.error;
}
