import { readText } from '../operation/body-text.ts';
import type { Bodies, Contract, Media } from '../operation/contract.ts';
import { covering } from '../operation/media-types.ts';
import { declaredFor, InvalidResponseError } from '../operation/responses.ts';
import { Violations } from '../operation/violations.ts';
import { ResponseError } from './response-error.ts';

/** Servers often state a type loosely or not at all, so a body of none of the declared types is tried as the first. */
function mediaOf(bodies: Bodies, { headers }: Response): Media | undefined {
  const types = Object.keys(bodies);
  const stated = types.length > 1 ? bodies[covering(types, headers.get('content-type') ?? '') ?? ''] : undefined;
  return stated && stated.as !== 'unread' ? stated : Object.values(bodies)[0];
}

function hintFor({ security = [] }: Contract, { status, headers, type }: Response, hadCredentials: boolean): string {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400 && headers.has('location')))
    return ' The redirect was not followed.';
  const schemes = security.map((requirement) => Object.keys(requirement).join(' and ')).join(', or ');
  return (status === 401 || status === 403) && !hadCredentials && schemes
    ? ` No credentials were sent. It takes ${schemes}.`
    : '';
}

/** Reads a response as its operation declares it. */
export async function readResponse(contract: Contract, response: Response, hadCredentials: boolean): Promise<unknown> {
  const { status } = response;
  const { isSuccess, bodies = {} } = declaredFor(contract, status) ?? {};
  const media = mediaOf(bodies, response);
  if (isSuccess && media?.as === 'bytes') return response.body ?? new Blob([]).stream();
  // A body that nobody reads would keep its connection busy.
  const text = await (isSuccess ? response : response.clone()).text();
  const violations = new Violations();
  const body = (media && media.as !== 'bytes' ? violations.attempt('', () => readText(text, media)) : null) ?? null;
  if (isSuccess && violations.found.length > 0) throw new InvalidResponseError(violations, status, text);
  if (isSuccess) return body;
  // The body stays out of the message, as a server may quote a credential in it.
  const message = `${`${contract.method} ${contract.path}`.trim()} was answered with the status ${status}.`;
  throw new ResponseError(message + hintFor(contract, response, hadCredentials), response, body);
}
