import { ValidationError } from '../error.ts';
import type { Form } from '../form/fields.ts';
import { urlEncode } from '../form/writer.ts';
import { Model } from '../model.ts';
import { fieldsOf, parseJson, readFieldsAs, readText } from './body-text.ts';
import { type Content, wrongType } from './content.ts';
import { type Contract, type Location, locationsOf, type Media } from './contract.ts';
import { checkFile, checkFiles, ruleFor } from './file-parts.ts';
import { headerTexts } from './header-text.ts';
import { BYTES, covering } from './media-types.ts';
import type { Arguments, OperationClass } from './operation.ts';
import { matchPath, namesIn } from './path-template.ts';
import { Violations, violation } from './violations.ts';

/** A rejection that is the client's fault. */
export class InvalidRequestError extends ValidationError {
  /** 400 for what cannot be parsed, 415 for the media type, and 422 for any other violation. */
  readonly status: 400 | 415 | 422;

  constructor({ found, isTruncated }: Violations) {
    super(found, isTruncated);
    const ofWholeParts = found.flatMap(({ pointer, keyword }) => (pointer.lastIndexOf('/') === 0 ? keyword : []));
    const isMalformed = ofWholeParts.includes('json') || ofWholeParts.includes('form');
    this.status = ofWholeParts.includes('contentType') ? 415 : isMalformed ? 400 : 422;
  }
}

/** What a router has found in the path, decoded. */
type RouteValues = { readonly [name: string]: string | undefined };

function pathValues(template: string, path: string, routeValues: RouteValues): Form {
  const names = namesIn(template);
  const routed = Object.entries(routeValues).filter(([name, value]) => names.includes(name) && value !== undefined);
  return Object.fromEntries(routed.length === names.length ? routed : [...routed, ...matchPath(template, path)]);
}

/** A key in the query is no parameter, so no model may show it, and no closed one refuse it. */
function withoutCredentials(query: string, { security = [], arguments: places = {} }: Contract): string {
  const declared = Object.values(places).flatMap(([location, key]) => (location === 'query' ? key : []));
  const starts = security
    .flatMap((requirement) => Object.values(requirement))
    .flatMap(([location, name]) => (location === 'query' && !declared.includes(name) ? `${urlEncode(name)}=` : []));
  const fields = starts.length > 0 ? query.split('&') : [query];
  return fields.filter((field) => !starts.some((start) => field.startsWith(start))).join('&');
}

async function multipartFields(body: Blob, type: string, media: Media): Promise<Form> {
  const form = await new Response(body, { headers: { 'content-type': type } }).formData().catch(() => {
    throw violation('', 'form', 'Invalid multipart body');
  });
  const parts: [string, string | File][] = [];
  form.forEach((part, name) => void parts.push([name, part]));
  const entries: [string, unknown][] = [];
  for (const [name, part] of parts) {
    const isExpected = !media.model || ruleFor(media, name) || ruleFor(media, name.replace(/\[\d*\]$/, ''));
    if (typeof part === 'string' || (isExpected && (part.name !== '' || part.size > 0))) entries.push([name, part]);
    // A browser can give a part the type JSON only by sending it as a file. Any other file is left for the handler.
    else if (/[/+]json\b/.test(part.type)) entries.push([name, await part.text()]);
  }
  return {
    forEach(visit) {
      for (const [name, part] of entries) visit(part, name);
    },
  };
}

async function textOf(body: Blob, { as }: Media): Promise<string> {
  const bytes = await body.arrayBuffer();
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: as === 'text' }).decode(bytes);
  } catch {
    throw violation('', 'json', 'The body is no UTF-8');
  }
}

async function receivedContent({ bodies = {}, needsBody }: Contract, request: Request): Promise<Content | undefined> {
  const types = Object.keys(bodies);
  const mediaType = request.headers.get('content-type') ?? BYTES;
  const media = bodies[covering(types, mediaType) ?? ''];
  const body = await request.blob();
  if (body.size === 0 && !needsBody) return undefined;
  if (body.size === 0 && (!media || media.as === 'json'))
    throw violation('', 'required', 'The request must have a body');
  // Many clients send an empty JSON value where they mean no body.
  if (types.length === 0 && body.size === 2 && ['{}', '[]'].includes(await body.text())) return undefined;
  if (!media)
    throw types.length > 0 ? wrongType(bodies) : violation('', 'contentType', 'The request must have no body');
  if (media.as === 'bytes') {
    checkFile(body, ruleFor(media, '') ?? {}, '', true);
    return { mediaType, media, value: body };
  }
  if (media.as === 'multipart') {
    const fields = fieldsOf(await multipartFields(body, mediaType, media), media);
    checkFiles(fields, media, true);
    const value = readFieldsAs(fields, media);
    return { mediaType, media, value, source: value };
  }
  const text = await textOf(body, media);
  const value = readText(text, media);
  return {
    mediaType,
    media,
    value,
    source: media.as === 'json' && !(value instanceof Model) ? parseJson(text) : value,
  };
}

/** Reads an operation from a request of the Fetch API, whose body it uses up. It throws an `InvalidRequestError`. */
export async function readRequest<Instance extends object>(
  { prototype, $contract: contract }: OperationClass<Instance>,
  request: Request,
  routeValues: RouteValues = {},
): Promise<Instance> {
  const { pathname, search } = new URL(request.url);
  const forms: Record<Location, () => Form> = {
    path: () => pathValues(contract.path, pathname, routeValues),
    query: () => withoutCredentials(search.slice(1), contract),
    header: () => headerTexts(request.headers),
    cookie: () => request.headers.get('cookie') ?? '',
  };
  const violations = new Violations();
  const parameters = locationsOf(contract).map(([location, model]) => [
    location,
    violations.attempt(`/${location}`, () => model.fromForm?.(forms[location]())),
  ]);
  const content = await receivedContent(contract, request).catch(
    (error: unknown) => void violations.add('/body', error),
  );
  if (violations.found.length > 0) throw new InvalidRequestError(violations);
  const $arguments: Arguments = { contract, parameters: Object.fromEntries(parameters), content };
  return Object.assign(Object.create(prototype), { $arguments });
}
