import { urlEncode } from '../form/writer.ts';
import type { Contract } from '../operation/contract.ts';
import { declaredFor } from '../operation/responses.ts';
import type { Carried } from './credentials.ts';
import type { Outgoing } from './request.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface Sending {
  readonly fetch: Fetch;
  readonly signal: AbortSignal | undefined;
  readonly credentials: readonly Carried[];
  /** The caller has added headers, any of which may be a secret. */
  readonly hasOwnHeaders: boolean;
}

const MAX_REDIRECTS = 5;

/** To follow or to show a redirect, Node's `fetch` keeps a copy of the whole body in memory. */
const MAX_KEPT_BYTES = 1 << 24;

/** A credential takes the place of a parameter with its name. */
function withPair(pairs: string, separator: string, name: string, text: string): string {
  const isOther = (pair: string): boolean => pair !== '' && ![name, urlEncode(name)].includes(pair.split('=')[0] ?? '');
  return [...pairs.split(separator).filter(isOther), `${name}=${text}`].join(separator);
}

function withField(url: string, name: string, text: string): string {
  const [start, ...query] = url.split('?');
  return `${start}?${withPair(query.join('?'), '&', urlEncode(name), urlEncode(text))}`;
}

function withCredentials(request: Outgoing, credentials: readonly Carried[]): Outgoing {
  const { headers } = request;
  let { url } = request;
  for (const [location, name, text] of credentials) {
    if (location === 'query') url = withField(url, name, text);
    else if (location === 'header') headers.set(name.toLowerCase(), text);
    else headers.set('cookie', withPair(headers.get('cookie') ?? '', '; ', name, text));
  }
  return { ...request, url };
}

function isRead({ method }: Outgoing): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Only within its origin. After 301 and 302, a change must not turn into a GET that seems to succeed. */
function redirected(request: Outgoing, { status, headers, url }: Response): Outgoing | undefined {
  const location = headers.get('location');
  const from = url || request.url;
  const statuses = isRead(request) ? [301, 302, 303, 307, 308] : [303, 307, 308];
  const target = location && statuses.includes(status) && URL.canParse(location, from) && new URL(location, from);
  if (!target || target.origin !== new URL(from).origin || target.username || target.password) return undefined;
  if (status !== 303 || isRead(request)) return { ...request, url: target.href };
  request.headers.delete('content-type');
  return { ...request, method: 'GET', url: target.href, body: null };
}

/** An error of `fetch` may quote the URL, with a key in it. */
function withoutSecrets(error: unknown, { url }: Outgoing, credentials: readonly Carried[]): unknown {
  const secrets = credentials.flatMap(([, , text]) => [text, urlEncode(text)]);
  const texts: string[] = [];
  for (let each = error; each instanceof Error && texts.length < 8; each = each.cause) texts.push(each.message);
  const hint =
    URL.canParse(url) || 'location' in globalThis ? '' : ' The description names no host: give the client a baseUrl.';
  const message = texts.join(': ');
  if (!hint && !secrets.some((secret) => message.includes(secret))) return error;
  return new TypeError(secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message) + hint);
}

/** Adds the credentials to a request and sends it. */
export async function transport(bare: Outgoing, contract: Contract, sending: Sending): Promise<Response> {
  const { fetch, signal, credentials, hasOwnHeaders } = sending;
  const attempt = async (
    { method, url, headers, body }: Outgoing,
    redirect: 'manual' | 'follow',
  ): Promise<Response> => {
    const isLarge = typeof body === 'object' && (body?.size ?? 0) > MAX_KEPT_BYTES;
    const policy: RequestInit = isLarge ? { redirect: 'error', window: null } : { redirect };
    try {
      return await fetch(url, {
        method,
        headers: Object.fromEntries(headers),
        body,
        signal: signal ?? null,
        ...policy,
      });
    } catch (error) {
      throw withoutSecrets(error, bare, credentials);
    }
  };
  let request = withCredentials(bare, credentials);
  for (let count = 0; ; count++) {
    const response = await attempt(request, 'manual');
    // A browser does not say where a redirect leads, but drops Authorization when it follows one to another origin.
    const hasOtherSecrets =
      hasOwnHeaders || credentials.some(([place, name]) => place === 'header' && name !== 'Authorization');
    if (response.type === 'opaqueredirect' && isRead(request) && !hasOtherSecrets) return attempt(request, 'follow');
    const isRedirect =
      response.status > 300 && response.status < 400 && !declaredFor(contract, response.status)?.isSuccess;
    const next = isRedirect && count < MAX_REDIRECTS && redirected(request, response);
    if (!next) return response;
    await response.body?.cancel();
    request = next;
  }
}
