import type { Part } from '../../source/openapi/description.ts';
import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { isList, member } from '../../support/json.ts';

function pathOf(server: Json): string {
  const variables = member(server, 'variables');
  return String(member(server, 'url') ?? '')
    .replace(/\{([^{}]*)\}/g, (whole, name: string) => String(member(member(variables, name), 'default') ?? whole))
    .replace(/^(?:[^/]*:)?\/\/[^/]*/, '');
}

/** The paths of the servers, from the first of these objects that names any. Swagger has one, its `basePath`. */
export function basePathsOf(holders: readonly Part[]): string[] {
  const stated = holders.map(({ value }) => {
    const servers = member(value, 'servers');
    const basePath = member(value, 'basePath');
    return isList(servers) ? servers.map(pathOf) : typeof basePath === 'string' ? [basePath] : [];
  });
  return unique((stated.find(({ length }) => length > 0) ?? ['']).map((path) => path.replace(/\/$/, '')));
}
