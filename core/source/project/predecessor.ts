import { member } from '../../support/json.ts';
import { manifestAround } from './frameworks.ts';
import { contentOf } from './settings-file.ts';

const GENERATOR = 'wol-soft/php-json-schema-model-generator';

export const PREDECESSOR_PACKAGES = [GENERATOR, `${GENERATOR}-production`];

/** Whether the composer.json around `folder` has the generator that modelwright succeeds. */
export function requiresPredecessor(folder: string): boolean {
  const path = manifestAround(folder, folder);
  const manifest = path === undefined ? undefined : contentOf(path);
  return ['require', 'require-dev'].some((section) => member(member(manifest, section), GENERATOR) !== undefined);
}
