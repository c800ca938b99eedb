import { join, posix } from 'node:path';
import type { ImportExtension, Integration } from '../../config/types.ts';
import { lacking, unique } from '../../support/collections.ts';
import { entriesOf, isList, type Json, member } from '../../support/json.ts';
import { relativePath } from '../../support/paths.ts';
import { listSchemaFiles } from '../discovery.ts';
import { apiVersionOf } from '../openapi/description.ts';
import { type Psr4Entry, psr4Entries } from './autoload.ts';
import { isDescription, splitDescriptions } from './description-files.ts';
import { frameworksAround } from './frameworks.ts';
import { contentOf } from './settings-file.ts';
import { importExtensionFor } from './tsconfig.ts';

const IGNORED = ['**/vendor/**', '**/dist/**', '**/build/**', '**/var/**', '**/storage/**', '**/*lock*.*'];

const TYPES: readonly Json[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

/** A config file may well have a `type` or `properties`, so a root counts only with a schema inside, or a list of values. */
function hasRules(value: Json): boolean {
  const lists = ['allOf', 'anyOf', 'oneOf'].map((name) => member(value, name)).filter(isList);
  const maps = ['properties', 'patternProperties', 'definitions', '$defs'].flatMap((name) =>
    entriesOf(member(value, name)),
  );
  const inner = [
    ...lists.flat(),
    ...maps.map(([, schema]) => schema),
    member(value, 'items'),
    member(value, 'additionalProperties'),
  ];
  const isSubschema = (schema: Json | undefined): boolean =>
    schema !== undefined &&
    ([member(schema, 'type') ?? []].flat().some((type) => TYPES.includes(type)) ||
      member(schema, 'const') !== undefined ||
      isList(member(schema, 'required')) ||
      hasRules(schema));
  return isList(member(value, 'enum')) || typeof member(value, '$ref') === 'string' || inner.some(isSubschema);
}

/** Many config files name their own schema in `$schema`; only a schema names a meta-schema. */
function isSchema(value: Json | undefined): boolean {
  const dialect = member(value, '$schema');
  if (typeof dialect === 'string') return dialect.includes('json-schema.org/');
  return value !== undefined && (isDescription(value) || hasRules(value));
}

const SERVER_PACKAGES =
  /^(?:express|fastify|hono|koa|h3|elysia|next|nuxt|astro|restify|@(?:nestjs|hapi|trpc|adonisjs|sveltejs|remix-run)\/.*)$/;

function hasServerPackage(folder: string): boolean {
  const manifest = contentOf(join(folder, 'package.json'));
  return ['dependencies', 'devDependencies']
    .flatMap((key) => entriesOf(member(manifest, key)))
    .some(([name]) => SERVER_PACKAGES.test(name));
}

function namesPublicServer(description: Json | undefined): boolean {
  const servers = member(description, 'servers');
  const urls = isList(servers)
    ? servers.map((server) => member(server, 'url'))
    : [`https://${member(description, 'host') ?? ''}`];
  const hosts = urls.map((url) => /^https:\/\/([^/:]+)/.exec(String(url))?.[1] ?? '');
  return (
    hosts.length > 0 &&
    hosts.every((host) => /\.[a-z]+$/i.test(host) && !/\.(?:local|localhost|test|internal)$/i.test(host))
  );
}

export interface FoundDescription {
  readonly path: string;
  readonly title: string | undefined;
  /** Else it is AsyncAPI. */
  readonly isOpenApi: boolean;
  /** It names a server on the internet, and the project has no framework to be one with. */
  readonly isVendors: boolean;
}

export interface Findings {
  /** Paths from the folder, sorted. */
  readonly schemas: readonly string[];
  readonly otherFiles: readonly string[];
  /** Without those that are only a part of another. */
  readonly descriptions: readonly FoundDescription[];
  /** The schemas that are neither a description nor a part of one. */
  readonly plainSchemas: readonly string[];
  /** Whether one of the schemas is an OpenAPI description. */
  readonly hasOpenApi: boolean;
  /** Each of the schemas is a vendor's description. */
  readonly callsVendors: boolean;
  /** Set if it has a tsconfig.json and no composer.json. */
  readonly typescript: { readonly importExtension: ImportExtension } | undefined;
  readonly integrations: readonly Integration[];
  /** The first PSR-4 mapping of composer.json. */
  readonly autoload: Psr4Entry | undefined;
}

/** What a project has that a first config can be made from. */
export function detectProject(folder: string): Findings {
  const composer = contentOf(join(folder, 'composer.json'));
  const vendor = member(member(composer, 'config'), 'vendor-dir');
  const ignored = typeof vendor === 'string' ? [...IGNORED, posix.join(vendor, '**')] : IGNORED;
  const files = listSchemaFiles(folder, '**/*', ignored).sort();
  const contents = new Map(files.map((path) => [path, contentOf(path) ?? null]));
  const schemas = new Map([...contents].filter(([, value]) => isSchema(value)));
  const tsconfig = join(folder, 'tsconfig.json');
  const isTypeScript = files.includes(tsconfig) && !files.includes(join(folder, 'composer.json'));
  const { roots, parts } = splitDescriptions(contents);
  const integrations = unique(frameworksAround(folder, folder).map(({ integration }) => integration));
  const mayServe = integrations.length > 0 || hasServerPackage(folder);
  const isOpenApi = (value: Json): boolean => apiVersionOf(value) !== undefined;
  const isVendors = (value: Json): boolean => !mayServe && isOpenApi(value) && namesPublicServer(value);
  const describe = (file: string): FoundDescription => {
    const value = contents.get(file) ?? null;
    const title = member(member(value, 'info'), 'title');
    return {
      path: relativePath(folder, file),
      title: typeof title === 'string' ? title : undefined,
      isOpenApi: isOpenApi(value),
      isVendors: isVendors(value),
    };
  };
  return {
    schemas: [...schemas.keys()].map((file) => relativePath(folder, file)),
    otherFiles: files.filter((file) => !schemas.has(file)).map((file) => relativePath(folder, file)),
    descriptions: roots.map(describe),
    plainSchemas: lacking([...schemas.keys()], [...roots, ...parts]).map((file) => relativePath(folder, file)),
    hasOpenApi: [...schemas.values()].some(isOpenApi),
    callsVendors: [...schemas.values()].every(isVendors),
    typescript: isTypeScript ? { importExtension: importExtensionFor(tsconfig) } : undefined,
    integrations,
    autoload: psr4Entries(composer)[0],
  };
}
