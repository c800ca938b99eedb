import { publicUrl } from '../../source/network/network.ts';
import type { Part } from '../../source/openapi/description.ts';
import { child, items } from '../../source/openapi/description.ts';
import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, isList, member } from '../../support/json.ts';
import { isWebUrl } from '../../support/paths.ts';
import type { Server } from '../operation.ts';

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

function swaggerServer(description: Json | undefined, operation: Json | undefined): string {
  const host = member(description, 'host');
  const basePath = String(member(description, 'basePath') ?? '');
  const schemes = member(operation, 'schemes') ?? member(description, 'schemes');
  const scheme = isList(schemes) && schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https';
  return typeof host === 'string' ? `${scheme}://${host}${basePath}` : basePath;
}

/** The first server of the first of these objects that names any. A relative one counts from where a description was fetched. */
export function serverOf(operation: Part, pathItem: Part, description: Part): Server {
  const [server] = [operation, pathItem, description].flatMap((holder) => items(child(holder, 'servers')));
  const stated = server ? String(member(server.value, 'url') ?? '') : swaggerServer(description.value, operation.value);
  const { url: origin } = description.document;
  const isRelative = isWebUrl(origin) && !/^(?:\{|[^/]*:\/\/)/.test(stated);
  const resolved = isRelative && new URL(stated || '/', publicUrl(origin)).href.replace(/%7[BD]/g, decodeURIComponent);
  const variables = entriesOf(member(server?.value, 'variables')).map(([name, variable]) => [
    name,
    String(member(variable, 'default') ?? ''),
  ]);
  return { url: (resolved || stated).replace(/\/+$/, ''), variables: Object.fromEntries(variables) };
}
