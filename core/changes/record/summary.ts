import type { Summary } from '../../model/declarations/declaration.ts';
import { originOf } from '../../model/declarations/ids.ts';
import type { Fields } from './fields.ts';
import type { Recorder } from './recorder.ts';

export const SUMMARY: Fields<Omit<Summary, 'kind'>, Recorder> = {
  id: ({ id }, recorder) => recorder.add('#', 'source', originOf(id).document.label),
  isRoot: 'It shows in `isPublic` and in the methods.',
  isPublic: 'It is in the head of the section.',
  problems: 'They are diagnostics.',
};
