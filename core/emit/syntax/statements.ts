import type { Code, Piece } from './code.ts';
import { code, isEmpty, isSameCode, lines } from './code.ts';

export function block(head: Code, ...body: Piece[]): Code {
  return code`
    ${head} {
        ${lines(body)}
    }`;
}

/** Neighbours with the same body share it. No label moves to join others, so that git can merge additions. */
export function switchOn(
  subject: Code,
  bodies: readonly (readonly [label: Code, body: Code])[],
  otherwise?: Piece,
): Code {
  if (bodies.length === 0) return lines([otherwise]);
  const cases = bodies.map(([label, body], index) => {
    const next = bodies[index + 1];
    if (next && isSameCode(body, next[1])) return code`case ${label}:`;
    return code`
      case ${label}:
          ${body}
          break;`;
  });
  const fallback = code`
    default:
        ${otherwise}`;
  return block(code`switch (${subject})`, ...cases, !isEmpty(otherwise) && fallback);
}
