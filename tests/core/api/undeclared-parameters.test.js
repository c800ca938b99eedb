import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { description, NO_CONTENT, parameter } from '../../support/marina-api.js';
import { string } from '../../support/project.js';
import { typescriptModels } from '../../support/typescript.js';

const parameters = [parameter('query', 'filter', { type: 'object', additionalProperties: string })];
const API = { api: description({ '/boats': { get: { operationId: 'find', parameters, responses: NO_CONTENT } } }) };
const OPTIONS = { parameters: ['query'] };

test('an undeclared parameter is written beside an exploded object that takes any member', async () => {
  await expectPhp(API, OPTIONS, '', [["(new FindQuery(['trace' => 'on']))->toQueryString()", 'trace=on']]);
  const { FindQuery } = await typescriptModels(API, OPTIONS);
  assert.is(new FindQuery({ trace: 'on' }).toQueryString(), 'trace=on');
});

test.run();
