import { remembering } from '../../../support/collections.ts';
import { code, textOf } from '../../syntax/code.ts';
import { headerComment } from '../../syntax/comments.ts';

/** PHP CS Fixer has no mark for a whole file. */
export const fileHeader = remembering((source): string => {
  return `<?php\n\n${textOf(headerComment(source, code`phpcs:ignoreFile`))}\n`;
});
