import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CONFIG_NAMES,
  changesOf,
  errorCode,
  isInside,
  messageOf,
  type Opened,
  type OpenOptions,
  openProject,
  recordPath,
  unique,
} from '../../core/index.ts';
import { type CommonFlags, EXIT } from '../settings.ts';
import type { Terminal } from '../terminal.ts';
import { Announcer, type Outcome } from './announcer.ts';
import { FollowUp } from './follow-up.ts';
import { GitActivity } from './git-activity.ts';
import { BURST_SIZE, Inbox } from './inbox.ts';
import { type Listener, Observer } from './observer.ts';
import { UnconfirmedFiles } from './unconfirmed-files.ts';

export interface WatchFlags extends CommonFlags {
  readonly poll?: boolean;
  readonly exec?: string;
}

const GIT_POLL_MS = 160;
/** An editor that truncates a file before it writes leaves it broken for a moment, which is not worth a message. */
const GRACE_MS = 90;

class Watcher implements Listener {
  private readonly options: OpenOptions;
  private readonly announcer: Announcer;
  private readonly inbox = new Inbox();
  private readonly git = new GitActivity();
  private readonly unconfirmed = new UnconfirmedFiles((path) => this.changed(path, true));
  private readonly followUp: FollowUp | undefined;
  private readonly home: string;
  /** The config, the sources and the outputs. */
  private readonly inner: Observer;
  /** The files elsewhere that references lead to; these come and go. */
  private readonly outer: Observer;
  /** Paths in the inbox that the project has been told of already. */
  private readonly noticed = new Set<string>();
  private isStopped = false;
  private opened: Opened;
  private settings: readonly string[] = [];
  private outputs: readonly string[] = [];
  private status: number = EXIT.fine;

  constructor(
    options: OpenOptions,
    opened: Opened,
    terminal: Terminal,
    { poll = false, exec, json = false }: WatchFlags,
  ) {
    this.options = options;
    this.opened = opened;
    this.announcer = new Announcer(terminal);
    this.home = opened.configPath ? dirname(opened.configPath) : process.cwd();
    terminal.base = this.home;
    this.inner = new Observer(this.home, poll, this);
    this.outer = new Observer(this.home, poll, this);
    this.followUp =
      exec === undefined ? undefined : new FollowUp(exec, json, (message) => this.announcer.problem(message));
  }

  changed(path: string, isRemoval: boolean): void {
    this.unconfirmed.seen(path);
    // The echo of a write is dropped here, so that it holds up no batch.
    if (this.outputs.some((output) => isInside(path, output)) && !this.settings.includes(path)) {
      if (!this.opened.project?.notice(path)) return;
      this.noticed.add(path);
    }
    this.inbox.add(path, isRemoval);
  }

  failed(error: unknown): void {
    if (!['ENOSPC', 'EMFILE'].includes(errorCode(error) ?? '')) {
      this.announcer.problem(`Cannot watch a file: ${messageOf(error)}`);
    } else if (this.status === EXIT.fine) {
      this.status = EXIT.error;
      this.announcer.problem(
        'The system has run out of file watches.',
        'Use --poll, or raise fs.inotify.max_user_watches.',
      );
      this.stop();
    }
  }

  stop(): void {
    this.isStopped = true;
    this.inbox.close();
  }

  async run(): Promise<number> {
    await this.observeProject();
    // The config may have changed while the watches were set up.
    await this.reopen();
    const first = await this.generate([], true);
    if (first) {
      this.publish(first);
      await this.observeReferences();
      this.announcer.ready(first);
    }
    let unreported: readonly string[] = [];
    while (await this.inbox.settled()) {
      const outcome = await this.generate(unreported);
      if (!outcome) continue;
      const isOnlyFailure = !outcome.result.ok && outcome.result.targets.every(({ files }) => files.length === 0);
      if (isOnlyFailure && unreported.length === 0) await sleep(GRACE_MS);
      unreported = isOnlyFailure && unreported.length === 0 && !this.inbox.isEmpty ? outcome.causes : [];
      if (unreported.length === 0) this.publish(outcome);
      await this.observeReferences();
    }
    await Promise.all([this.inner.close(), this.outer.close(), this.followUp?.stop()]);
    return this.status;
  }

  private gitActivity(causes: readonly string[]): string | undefined {
    return this.git.around([this.home, ...this.outputs], [...causes, ...this.inbox.waiting]);
  }

  private async gitIsDone(causes: readonly string[]): Promise<boolean> {
    let announced: string | undefined;
    for (let reason = this.gitActivity(causes); reason && !this.isStopped; ) {
      await sleep(GIT_POLL_MS);
      reason = this.gitActivity(causes);
      if (reason && reason !== announced) this.announcer.waiting(reason);
      announced = reason;
    }
    return !this.isStopped;
  }

  private async relevant(paths: readonly string[]): Promise<string[]> {
    const settings = paths.filter((path) => this.settings.includes(path));
    // Only the project that has read a file can tell that its deletion matters.
    const known = settings.length > 0 ? paths.filter((path) => this.opened.project?.notice(path)) : [];
    if (settings.length > 0) await this.reopen();
    const causes = paths.filter((path) => this.opened.project?.notice(path) || this.noticed.has(path));
    this.noticed.clear();
    // The events of a burst trickle in. With all sources read again now, the late ones find nothing new.
    if (causes.length >= BURST_SIZE)
      for (const tree of this.opened.project?.trees ?? []) this.opened.project?.notice(tree);
    // The sources count beside the settings: a save among them ends the wait at a stop of a rebase.
    return unique([...settings, ...known, ...causes]);
  }

  private async reopen(): Promise<void> {
    this.opened = openProject(this.options);
    await this.observeProject();
  }

  private async observeProject(): Promise<void> {
    const { project, configPath } = this.opened;
    const configs = this.options.config === undefined ? CONFIG_NAMES.map((name) => join(this.home, name)) : [];
    const records = project?.config.upstreams.map(recordPath) ?? [];
    this.settings = this.options.target
      ? []
      : unique([...configs, ...(configPath ? [configPath] : []), ...(project?.pluginFiles ?? []), ...records]);
    this.outputs = project?.outputs ?? [];
    await this.inner.observe({ trees: project?.trees ?? [], files: this.settings });
  }

  private async observeReferences(): Promise<void> {
    const files = this.opened.project?.inputsOutsideTrees() ?? [];
    // They were read before they were watched.
    if (await this.outer.observe({ trees: [], files })) for (const path of files) this.inbox.add(path);
  }

  /** Takes the inbox, and gives nothing if that held no cause. `earlier` has causes that are not reported yet. */
  private async generate(earlier: readonly string[], isFirst = false): Promise<Outcome | undefined> {
    let causes = earlier;
    while (await this.gitIsDone(causes)) {
      causes = unique([...causes, ...(await this.relevant(this.inbox.take()))]);
      if (causes.length === 0 && !isFirst) break;
      const start = performance.now();
      const { project, diagnostics } = this.opened;
      const planned = (await project?.plan()) ?? [];
      // Git may have started while the models were compiled.
      if (this.gitActivity(causes)) continue;
      const plan = project?.apply(planned) ?? [];
      const milliseconds = Math.round(performance.now() - start);
      const result = project?.summarize(plan) ?? { ok: false, targets: [], diagnostics };
      const changes = changesOf(plan.filter(({ baseline }) => baseline.lock !== undefined));
      return { causes: isFirst ? [] : causes, result, changes, milliseconds };
    }
    return undefined;
  }

  private publish(outcome: Outcome): void {
    this.announcer.outcome(outcome);
    const files = outcome.result.targets.flatMap((target) => target.files);
    const pathsOf = (...actions: string[]): string[] =>
      files.filter(({ action }) => actions.includes(action)).map(({ path }) => resolve(this.home, path));
    this.unconfirmed.add(pathsOf('create'));
    this.followUp?.add(pathsOf('create', 'update'));
  }
}

export async function watch(options: OpenOptions, terminal: Terminal, flags: WatchFlags): Promise<number> {
  const opened = openProject(options);
  // A fault in the command line, or a missing config, is nothing whose repair could be waited for.
  if (!opened.project && opened.diagnostics.some(({ file }) => file === undefined)) {
    terminal.report(opened.diagnostics);
    terminal.emit({ event: 'error', changed: [], diagnostics: opened.diagnostics });
    return EXIT.error;
  }
  const watcher = new Watcher(options, opened, terminal, flags);
  // Writing is synchronous, so a handler never runs in the middle of it.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => watcher.stop());
  return watcher.run();
}
