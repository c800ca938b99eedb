import { type Code, code, fits, join, type Piece } from '../../syntax/code.ts';
import { identifier } from './escape.ts';

export interface Method {
  readonly doc?: Piece;
  /** The modifiers, `function` and the name. */
  readonly head: Code;
  readonly parameters?: readonly Code[];
  /** One parameter a line, even if all would fit on one. */
  readonly isStacked?: boolean;
  /** Absent for a constructor. */
  readonly returns?: Code;
  readonly body: Code;
}

export function method({ doc, head, parameters = [], isStacked, returns, body }: Method): Code {
  const result = returns && code`: ${returns}`;
  const signature = code`${head}(${parameters.length < 2 ? parameters[0] : join(parameters, ', ')})${result}`;
  if (isStacked ? parameters.length === 0 : parameters.length < 2 || fits(signature, 116)) {
    return code`
      ${doc}
      ${signature}
      {
          ${body}
      }`;
  }
  return code`
    ${doc}
    ${head}(
        ${join(parameters, ',\n')},
    )${result} {
        ${body}
    }`;
}

export function publicFunction(name: string): Code {
  return code`public function ${identifier(name)}`;
}
