import { type JSONPathQuery, jsonpath } from 'json-p3';
import { entriesOf, isList, type Json, member, preview } from '../../support/json.ts';
import { fatal, type Place, type Problem } from '../../support/problem.ts';
import { messageOf } from '../../support/system-error.ts';
import type { Document } from '../formats/document.ts';

export type Effect =
  | { readonly kind: 'remove' | 'none' }
  | { readonly kind: 'update'; readonly value: Json }
  | { readonly kind: 'copy'; readonly source: JSONPathQuery };

export interface OverlayAction {
  readonly at: Place;
  readonly query: JSONPathQuery;
  readonly effect: Effect;
}

export interface Overlay {
  /** The document that it is written for, by its absolute URL. */
  readonly extended?: { readonly url: string; readonly at: Place } | undefined;
  readonly actions: readonly OverlayAction[];
  readonly problems: readonly Problem[];
}

function readQuery(action: Json, field: 'target' | 'copy', at: Place): JSONPathQuery | Problem {
  const text = member(action, field);
  if (typeof text !== 'string') return fatal(`This action needs a JSONPath as its "${field}".`, at);
  try {
    return jsonpath.compile(text.trim());
  } catch (error) {
    const hint = "A key with other characters than letters and digits needs brackets, as in $.paths['/pets'].";
    return fatal(
      `This is no JSONPath of RFC 9535: ${messageOf(error)}.`,
      { ...at, pointer: `${at.pointer}/${field}` },
      hint,
    );
  }
}

function readEffect(action: Json, at: Place): Effect | Problem {
  const value = member(action, 'update');
  if (member(action, 'remove') === true) return { kind: 'remove' };
  if (value !== undefined) return { kind: 'update', value };
  if (member(action, 'copy') !== undefined) {
    const source = readQuery(action, 'copy', at);
    return 'message' in source ? source : { kind: 'copy', source };
  }
  // An action may do nothing, but any other field shows that it was meant to do something.
  const [stray] =
    entriesOf(action).find(([key, part]) =>
      key === 'remove' ? part !== false : !/^(target$|description$|x-)/.test(key),
    ) ?? [];
  if (stray === undefined) return { kind: 'none' };
  return fatal(`This action has ${preview(stray)}, but none of "update", "copy" and "remove: true".`, at);
}

function readAction(action: Json, at: Place): (OverlayAction | Problem)[] {
  const query = readQuery(action, 'target', at);
  if ('message' in query) return [query];
  const effect = readEffect(action, at);
  if ('message' in effect) return [effect];
  const read = { at, query, effect };
  if (effect.kind !== 'update' || member(action, 'copy') === undefined) return [read];
  const message = '"copy" has no effect beside "update".';
  return [read, { category: 'advice', message, at, hint: 'Give each an action of its own.' }];
}

function extendedBy(document: Document): Overlay['extended'] {
  const reference = member(document.value, 'extends');
  if (typeof reference !== 'string' || !URL.canParse(reference, document.url)) return undefined;
  return { url: new URL(reference, document.url).href.replace(/#.*/, ''), at: { document, pointer: '/extends' } };
}

export function readOverlay(document: Document): Overlay {
  const actions = member(document.value, 'actions');
  if (!/^1(\.|$)/.test(String(member(document.value, 'overlay'))) || !isList(actions)) {
    return {
      actions: [],
      problems: [
        fatal(
          'This is no OpenAPI Overlay.',
          { document, pointer: '' },
          'It needs "overlay: 1.0.0" and a list of "actions".',
        ),
      ],
    };
  }
  const read = actions.flatMap((action, index) => readAction(action, { document, pointer: `/actions/${index}` }));
  return {
    extended: extendedBy(document),
    actions: read.filter((each) => 'query' in each),
    problems: [...document.problems, ...read.filter((each) => 'message' in each)],
  };
}
