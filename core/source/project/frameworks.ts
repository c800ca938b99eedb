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

/** Those that the composer.json nearest to `folder` requires, within the project of the config. */
export function frameworksAround(folder: string, configFolder: string): Framework[] {
  const manifest = findUpwards(folder, ['composer.json']);
  if (manifest === undefined || !isInside(manifest, projectRoot(configFolder))) return [];
  const required = member(contentOf(manifest), 'require');
  return Object.entries(INTEGRATIONS)
    .filter(([packageName]) => member(required, packageName) !== undefined)
    .map(([packageName, integration]) => ({ packageName, integration }));
}
