import type { Integration } from '../../config/types.ts';
import { member } from '../../support/json.ts';
import { isInside } from '../../support/paths.ts';
import { findUpwards, projectRoot } from '../files.ts';
import { contentOf } from './settings-file.ts';

const INTEGRATIONS: Readonly<Record<string, Integration>> = {
  'symfony/framework-bundle': 'symfony',
  'symfony/symfony': 'symfony',
  'laravel/framework': 'laravel',
  'slim/slim': 'psr15',
  'mezzio/mezzio': 'psr15',
};

export interface Framework {
  readonly packageName: string;
  readonly integration: Integration;
}

/** The composer.json nearest to `folder`, within the project of the config. */
export function manifestAround(folder: string, configFolder: string): string | undefined {
  const manifest = findUpwards(folder, ['composer.json']);
  return manifest !== undefined && isInside(manifest, projectRoot(configFolder)) ? manifest : undefined;
}

/** Those that the manifest around `folder` requires. */
export function frameworksAround(folder: string, configFolder: string): Framework[] {
  const manifest = manifestAround(folder, configFolder);
  if (manifest === undefined) return [];
  const required = member(contentOf(manifest), 'require');
  return Object.entries(INTEGRATIONS)
    .filter(([packageName]) => member(required, packageName) !== undefined)
    .map(([packageName, integration]) => ({ packageName, integration }));
}
