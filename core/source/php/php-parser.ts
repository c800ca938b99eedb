import { Engine } from 'php-parser';
import type { Block, Parse } from './syntax.ts';

/** This file is a bundle of its own, which only `init --switch` loads. */
export const parse: Parse = (text) => {
  const engine = new Engine({ parser: { extractDoc: true }, ast: { withPositions: true } });
  return engine.parseCode(text, '') as unknown as Block;
};
