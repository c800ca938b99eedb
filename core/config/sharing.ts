import { getOrCreate, unique } from '../support/collections.ts';
import { appendPointer } from '../support/pointer.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Complain } from './shapes.ts';
import type { Target } from './types.ts';

/** A target with the names that it has under `uses`. */
export type UnlinkedTarget = Omit<Target, 'sharing'> & { readonly uses: readonly string[] | undefined };

/** The targets whose runtimes the classes in use bring with them. A valid config has one at most. */
function runtimeOwnersOf({ sharing }: Target): Target[] {
  return sharing.uses.filter((used) => used.sharing.uses.length === 0);
}

/** The other target whose runtime this one's classes import, unless the config has one for all. */
export function runtimeOwnerOf(target: Target): Target | undefined {
  return runtimeOwnersOf(target)[0];
}

export function isShared({ sharing }: Target): boolean {
  return sharing.uses.length + sharing.users.length > 0;
}

/** These targets and all that they use, each after those that it uses. */
export function withUsedTargets(targets: readonly Target[]): Target[] {
  return unique(targets.flatMap((target) => [...target.sharing.uses, target]));
}

function checkRuntime(target: Target, hasSharedRuntime: boolean, complain: Complain): void {
  const isPhp = target.options.language === 'php';
  const [first, second] = runtimeOwnersOf(target).map(({ name }) => name);
  if (second === undefined || (isPhp && hasSharedRuntime)) return;
  const hint = `Add "uses: [${first}]" to the target "${second}"`;
  complain(
    appendPointer('/targets', target.name, 'uses'),
    `The targets "${first}" and "${second}" have a runtime each, and "${target.name}" can have only one.`,
    isPhp ? `${hint}, or give all targets one with the top-level key "runtime".` : `${hint}.`,
  );
}

/** Resolves the names under `uses`. The targets keep their order. */
export function linkTargets(all: readonly UnlinkedTarget[], hasSharedRuntime: boolean, complain: Complain): Target[] {
  const byName = new Map(all.map((target) => [target.name, target]));
  const linked = new Map<string, Target>();
  const usersByName = new Map<string, Target[]>();
  const usersOf = (name: string): Target[] => getOrCreate(usersByName, name, () => []);

  const link = ({ uses: names, ...own }: UnlinkedTarget, route: readonly string[]): Target =>
    getOrCreate(linked, own.name, () => {
      const path = [...route, own.name];
      const direct = (names ?? []).flatMap((name, index): Target | [] => {
        const refuse = (message: string, hint: string | undefined): [] => {
          complain(appendPointer('/targets', own.name, 'uses', index), message, hint);
          return [];
        };
        const used = byName.get(name);
        if (!used) return refuse(`There is no target ${JSON.stringify(name)}.`, didYouMean(name, byName.keys()));
        if (path.includes(name))
          return refuse(
            `The targets use each other in a circle: ${[...path.slice(path.indexOf(name)), name].join(' -> ')}.`,
            'Move the schemas that they share into a target of its own, and let each use that.',
          );
        if (used.options.language !== own.options.language)
          return refuse(
            `The target "${name}" is in another language.`,
            `Add a target with its source and "language: ${own.options.language}", and use that.`,
          );
        return link(used, path);
      });
      const sharing = { uses: withUsedTargets(direct), users: usersOf(own.name), isStated: names !== undefined };
      const target = { ...own, sharing };
      for (const { name } of sharing.uses) usersOf(name).push(target);
      checkRuntime(target, hasSharedRuntime, complain);
      return target;
    });

  return all.map((target) => link(target, []));
}
