import { type JSONPathQuery, jsonpath } from 'json-p3';
import { isList, type Json, member } from '../../support/json.ts';
import { fatal, type Place, type Problem } from '../../support/problem.ts';
import { messageOf } from '../../support/system-error.ts';
import type { Document } from '../formats/document.ts';

export interface OverlayAction {
  readonly at: Place;
  readonly query: JSONPathQuery;
  readonly update: Json | undefined;
  readonly removes: boolean;
}

export interface Overlay {
  readonly actions: readonly OverlayAction[];
  readonly problems: readonly Problem[];
}

function readAction(action: Json, at: Place): OverlayAction | Problem {
  const target = member(action, 'target');
  const update = member(action, 'update');
  const removes = member(action, 'remove') === true;
  if (typeof target !== 'string') return fatal('An action needs a "target", which is a JSONPath.', at);
  if (update === undefined && !removes) return fatal('This action has neither "update" nor "remove: true".', at);
  try {
    return { at, query: jsonpath.compile(target.trim()), update, removes };
  } catch (error) {
    const hint = "A key with other characters than letters and digits needs brackets, as in $.paths['/pets'].";
    return fatal(
      `This is no JSONPath of RFC 9535: ${messageOf(error)}.`,
      { ...at, pointer: `${at.pointer}/target` },
      hint,
    );
  }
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
  const read = actions.map((action, index) => readAction(action, { document, pointer: `/actions/${index}` }));
  return {
    actions: read.filter((each) => 'query' in each),
    problems: [...document.problems, ...read.filter((each) => 'message' in each)],
  };
}
