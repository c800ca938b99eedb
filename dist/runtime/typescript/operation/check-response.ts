import { isList, isObject, type JsonObject, own } from '../json.ts';
import { Model, partOf } from '../model.ts';
import { step } from '../report/place.ts';
import { fieldsOf, parseJson, readText } from './body-text.ts';
import { wrongType } from './content.ts';
import type { Bodies } from './contract.ts';
import { headerTexts } from './header-text.ts';
import { covering } from './media-types.ts';
import type { OperationClass } from './operation.ts';
import { declaredFor, InvalidResponseError } from './responses.ts';
import { Violations, violation } from './violations.ts';

/** `value` is what was read from the data. A model may have dropped the very members. */
function findLeaks(data: unknown, value: unknown, pointer: string, violations: Violations): void {
  if (!isObject(data) && !isList(data)) return;
  const forbidden = (value instanceof Model && Model.$stateOf(value).layout.rules.writeOnly) || [];
  for (const key of Object.keys(data)) {
    if (forbidden.includes(key))
      violations.add(
        pointer + step(key),
        violation('', 'writeOnly', 'The member is write-only, so no response may have it'),
      );
    else findLeaks(own(data as JsonObject, key), partOf(value, key), pointer + step(key), violations);
  }
}

function checkBody(bodies: Bodies, type: string, content: string, violations: Violations): void {
  const types = Object.keys(bodies);
  if (types.length === 0 && content === '') return;
  if (types.length === 0) throw violation('', 'contentType', 'The response must have no body');
  const media = bodies[covering(types, type) ?? ''];
  if (!media) throw wrongType(bodies);
  const value = readText(content, media);
  if (media.as === 'json' || media.as === 'form')
    findLeaks(media.as === 'json' ? parseJson(content) : fieldsOf(content, media), value, '/body', violations);
}

/** For tests: checks the status, the headers, the media type and the body, and that no `writeOnly` member is in it. */
export async function checkResponse({ $contract }: OperationClass<unknown>, response: Response): Promise<void> {
  const { status, headers } = response;
  const declared = declaredFor($contract, status);
  const content = await response.clone().text();
  const violations = new Violations();
  if (declared) {
    violations.attempt('/header', () => declared.headers?.fromForm?.(headerTexts(headers)));
    violations.attempt('/body', () =>
      checkBody(declared.bodies ?? {}, headers.get('content-type') ?? '', content, violations),
    );
  } else {
    const statuses = Object.keys($contract.responses).join(', ');
    violations.add('/status', violation('', 'status', `The status must be one of ${statuses}`));
  }
  if (violations.found.length > 0) throw new InvalidResponseError(violations, status, content);
}
