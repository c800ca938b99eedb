import { Command, CommanderError } from 'commander';
import { errorCode, messageOf } from '../core/index.ts';
import manifest from '../package.json' with { type: 'json' };
import { type DiffFlags, diff } from './diff.ts';
import { generateOrCheck } from './generate.ts';
import { type InitFlags, init } from './init.ts';
import { progressLine } from './progress-line.ts';
import { type CommonFlags, EXIT, openOptions, UsageError } from './settings.ts';
import { Terminal } from './terminal.ts';
import { update } from './update.ts';
import type { WatchFlags } from './watch/watch.ts';

const program = new Command('modelwright').description(manifest.description).version(manifest.version).exitOverride();

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--config <file>', 'the config file (default: modelwright.yml, here or above)')
    .option('--json', 'print JSON')
    .option('--quiet', 'print only errors')
    .option('--verbose', 'list every file and every warning');
}

function projectCommand<Flags extends CommonFlags>(
  name: string,
  description: string,
  run: (options: ReturnType<typeof openOptions>, terminal: Terminal, flags: Flags) => Promise<number>,
): Command {
  return command(name, description)
    .argument('[source...]', 'without a config: a folder, file, glob or URL')
    .option('--only <targets>', 'only these targets, separated by commas')
    .option('--output <folder>', 'without a config: the folder to write')
    .option('--namespace <name>', 'without a config: the PHP namespace of that folder')
    .option('--language <name>', 'without a config: php (default) or typescript')
    .action(async (sources: string[], flags: Flags) => {
      const onProgress = flags.quiet || flags.json ? undefined : progressLine(process.stderr);
      process.exitCode = await run({ ...openOptions(sources, flags), onProgress }, new Terminal(flags), flags);
    });
}

projectCommand('generate', 'write the models', (options, terminal) => generateOrCheck(options, true, terminal));
projectCommand('check', 'list files that are stale, missing or left over', (options, terminal) =>
  generateOrCheck(options, false, terminal),
);
projectCommand<DiffFlags>('diff', 'report what the schemas change in the models', diff)
  .option('--base <ref>', 'compare with the merge base of this branch or commit in git')
  .option('--markdown', 'print Markdown')
  .option('--fail-on-breaking', 'exit with 1 if a change breaks code or rejects data');
projectCommand<WatchFlags>('watch', 'generate, then keep the models current', async (options, terminal, flags) => {
  const { watch } = await import('./watch/watch.ts');
  return watch(options, terminal, flags);
})
  .option('--poll', 'look for changes at intervals, for containers and network drives')
  .option('--exec <command>', 'run a command after each run that wrote something; it gets the files as "$@"');
command('update', 'copy the upstreams into their folders')
  .argument('[name...]', 'only these upstreams')
  .action(async (names: string[], flags: CommonFlags) => {
    process.exitCode = await update(flags.config, names, new Terminal(flags));
  });
command('init', 'write a config for the schemas in this folder')
  .option('--workflow', 'also write a GitHub workflow')
  .option('--switch [script]', 'take over from php-json-schema-model-generator, and delete its classes')
  .action(async (flags: InitFlags) => {
    process.exitCode = await init(flags, new Terminal(flags));
  });

// A reader such as `head` may leave early, which must not cut a write short.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.error;
  const isExpected = error instanceof UsageError || error instanceof CommanderError || errorCode(error) !== undefined;
  const detail =
    isExpected || !(error instanceof Error) ? messageOf(error) : `This is a bug in modelwright.\n${error.stack}`;
  if (process.exitCode === EXIT.error && process.argv.includes('--json')) {
    const diagnostics = [{ severity: 'error', message: detail.replace(/^error: /, '') }];
    process.stdout.write(`${JSON.stringify({ ok: false, targets: [], diagnostics })}\n`);
  }
  if (!(error instanceof CommanderError)) process.stderr.write(`error: ${detail}\n`);
}
