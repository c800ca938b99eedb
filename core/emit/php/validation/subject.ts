import { INTEGER, OBJECT, STRING } from '../../../ir/kinds.ts';
import { code, tracked } from '../../syntax/code.ts';
import type { Subject } from '../../validation/syntax.ts';

export const MEMBER_KEY: Subject = { value: code`(string) $key`, known: STRING, label: 'Key' };
export const MEMBERS = tracked(code`$members`);
/** The object that a model is filled from. */
export const OWNER: Subject = { value: code`$data`, known: OBJECT, label: '' };
export const KEY: Subject = { value: code`$key`, known: STRING, label: 'Key' };
export const ITEM_INDEX: Subject = { value: code`$index`, known: INTEGER, label: 'Index' };
