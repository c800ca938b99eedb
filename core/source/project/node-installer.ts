import { basename, dirname, join } from 'node:path';
import { member } from '../../support/json.ts';
import { readContent } from '../files.ts';
import { contentOf } from './settings-file.ts';

/** How a job fills `node_modules`. */
export interface NodeInstaller {
  /** An Action that brings a program which the runner lacks. */
  readonly setup?: string;
  readonly command: string;
  /** The developers have no `node_modules`, and a runner cannot start an Action from Yarn's archives. */
  readonly replacesPlugAndPlay?: boolean;
}

const BUN = { setup: 'oven-sh/setup-bun@v2', command: 'bun install --frozen-lockfile' };
const NPM = { command: 'npm ci' };

/** Yarn 2 and later write this key. */
function hasModernLock(folder: string): boolean {
  const content = readContent(join(folder, 'yarn.lock'));
  return 'bytes' in content && content.bytes.includes('\n__metadata:');
}

function yarnInstaller(folder: string): NodeInstaller {
  const manifest = contentOf(join(folder, 'package.json'));
  const settings = join(folder, '.yarnrc.yml');
  const isClassic = !hasModernLock(folder);
  const install = `yarn install ${isClassic ? '--frozen-lockfile' : '--immutable'}`;
  const usesPlugAndPlay = isClassic
    ? member(member(manifest, 'installConfig'), 'pnp') === true
    : (member(contentOf(settings), 'nodeLinker') ?? 'pnp') === 'pnp';
  if (!usesPlugAndPlay) return { command: `corepack enable && ${install}` };
  const override = isClassic ? 'YARN_PLUGNPLAY_OVERRIDE=0' : 'YARN_NODE_LINKER=node-modules';
  return { command: `corepack enable && ${override} ${install}`, replacesPlugAndPlay: true };
}

/** Bun comes first: it leaves the lock file that it migrated from, and can write one for Yarn. */
const INSTALLERS: Readonly<Record<string, (folder: string) => NodeInstaller>> = {
  'bun.lock': () => BUN,
  'bun.lockb': () => BUN,
  'package-lock.json': () => NPM,
  'npm-shrinkwrap.json': () => NPM,
  'pnpm-lock.yaml': () => ({ command: 'corepack enable && pnpm install --frozen-lockfile' }),
  'yarn.lock': yarnInstaller,
};

export const NODE_LOCK_FILES = Object.keys(INSTALLERS);

export function installerFor(lockFile: string): NodeInstaller {
  return INSTALLERS[basename(lockFile)]?.(dirname(lockFile)) ?? NPM;
}
