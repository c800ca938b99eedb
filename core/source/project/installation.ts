import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type Json, member } from '../../support/json.ts';
import { isInside, relativePath } from '../../support/paths.ts';
import { findUpwards } from '../files.ts';
import { installerFor, NODE_LOCK_FILES } from './node-installer.ts';
import { contentOf } from './settings-file.ts';

const COMPOSER_PACKAGE = 'modelwright/modelwright';
/** The Action needs only the files. So no code of the project runs, and the runner's PHP need not suit it. */
const COMPOSER_INSTALLER =
  'composer install --no-interaction --no-progress --no-scripts --no-plugins --no-autoloader --ignore-platform-reqs';

/** How a project gets its copy of modelwright. Paths count from the top of the repository. */
export interface Installation {
  readonly ecosystem: 'composer' | 'npm';
  /** An Action that must run before the command. */
  readonly setup?: string | undefined;
  readonly command: string;
  /** Where the command runs. */
  readonly folder: string;
  readonly packagePath: string;
  readonly isInstalled: boolean;
}

function lists(manifest: Json | undefined, sections: readonly string[], name: string): boolean {
  return sections.some((section) => member(member(manifest, section), name) !== undefined);
}

/** The nearest comes first. */
function foldersUpTo(root: string, folder: string): string[] {
  return folder === root || dirname(folder) === folder ? [folder] : [folder, ...foldersUpTo(root, dirname(folder))];
}

function composerInstallation(folder: string, root: string): Installation | undefined {
  const path = join(folder, 'composer.json');
  if (!existsSync(path)) return undefined;
  const manifest = contentOf(path);
  const configured = member(member(manifest, 'config'), 'vendor-dir');
  const vendor = typeof configured === 'string' ? configured : 'vendor';
  // A workflow can use an Action only from its checkout. Composer expands `~` and variables.
  const isInCheckout = !isAbsolute(vendor) && !/^[~%]|\$/.test(vendor) && isInside(join(folder, vendor), root);
  const copy = join(folder, isInCheckout ? vendor : 'vendor', COMPOSER_PACKAGE);
  return {
    ecosystem: 'composer',
    command: isInCheckout ? COMPOSER_INSTALLER : `COMPOSER_VENDOR_DIR=vendor ${COMPOSER_INSTALLER}`,
    folder: relativePath(root, folder),
    packagePath: relativePath(root, copy),
    isInstalled: lists(manifest, ['require-dev', 'require'], COMPOSER_PACKAGE) || existsSync(copy),
  };
}

function npmInstallation(folder: string, root: string): Installation {
  const nearest = (names: readonly string[]): string | undefined => {
    const path = findUpwards(folder, names);
    return path !== undefined && isInside(path, root) ? path : undefined;
  };
  const lock =
    nearest(NODE_LOCK_FILES) ??
    join(dirname(nearest(['package.json']) ?? join(root, 'package.json')), 'package-lock.json');
  const { setup, command, replacesPlugAndPlay } = installerFor(lock);
  const installed = replacesPlugAndPlay ? undefined : nearest(['node_modules/modelwright']);
  return {
    ecosystem: 'npm',
    setup,
    command,
    folder: relativePath(root, dirname(lock)),
    packagePath: relativePath(root, installed ?? join(dirname(lock), 'node_modules/modelwright')),
    isInstalled: replacesPlugAndPlay ? foldersUpTo(root, folder).some(hasNpmCopy) : installed !== undefined,
  };
}

function hasNpmCopy(folder: string): boolean {
  return (
    existsSync(join(folder, 'node_modules/modelwright')) ||
    lists(contentOf(join(folder, 'package.json')), ['devDependencies', 'dependencies'], 'modelwright')
  );
}

/**
 * The nearest folder that has modelwright decides, else the nearest with a manifest. Within a folder Composer goes first,
 * since many PHP projects have a package.json for their assets.
 */
export function installationFor(folder: string, root: string): Installation {
  const candidates = foldersUpTo(root, folder).map((path) => ({ path, composer: composerInstallation(path, root) }));
  const owner = candidates.find(({ path, composer }) => composer?.isInstalled || hasNpmCopy(path));
  if (owner) return owner.composer?.isInstalled ? owner.composer : npmInstallation(folder, root);
  const nearest = candidates.find(({ path, composer }) => composer || existsSync(join(path, 'package.json')));
  return nearest?.composer ?? npmInstallation(folder, root);
}
