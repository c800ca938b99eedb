// What a client's call costs beyond writing its body and reading its response, which any client must do.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { composerInstall } from '../support/composer.js';
import { write } from '../support/folders.js';
import { component, content, description, parameter, required, WITH_OPERATIONS } from '../support/marina-api.js';
import { boolean, generated, integer, listOf, number, object, string } from '../support/project.js';
import { typescriptModels } from '../support/typescript.js';
import { table } from './support.js';

/** A round is shorter than a time slice, so that the best one has run without a break. */
const ROUNDS = 3000;
const CALLS = 10;

const order = content(component('Order'));
const putOrder = {
  operationId: 'putOrder',
  parameters: [parameter('path', 'shop', string)],
  requestBody: required(order),
  responses: { 200: order },
};
const API = description(
  { '/shops/{shop}/orders': { post: putOrder } },
  {
    Order: object(
      { id: string, state: { enum: ['open', 'paid'] }, note: string, lines: listOf(component('Line')) },
      { required: ['id', 'lines'] },
    ),
    Line: object(
      {
        sku: string,
        title: { ...string, maxLength: 80 },
        count: { ...integer, minimum: 1 },
        price: number,
        isGift: boolean,
      },
      { required: ['sku', 'count'] },
    ),
  },
  { security: [{ token: [] }], components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } } },
);

/** 2 KB */
const TEXT = JSON.stringify({
  id: 'ord_4f2a91c7',
  state: 'open',
  note: 'Leave it at the harbour office, if nobody is on board.',
  lines: Array.from({ length: 20 }, (_, index) => ({
    sku: `rope-${1000 + index}`,
    title: `Braided mooring line, ${10 + index} metres`,
    count: index + 1,
    price: 12.5 + index,
    isGift: index % 3 === 0,
  })),
});

async function inPhp() {
  const packages = composerInstall('bench-call', { 'nyholm/psr7': '^1.8', 'psr/http-client': '^1' });
  const cwd = write(await generated({ api: API }, WITH_OPERATIONS), { 'order.json': TEXT });
  const flags = ['-dopcache.enable_cli=1', '-dopcache.file_update_protection=0'];
  const args = [...flags, join(import.meta.dirname, 'call.php'), packages, `${ROUNDS}`, `${CALLS}`];
  const { call, library, models } = JSON.parse(execFileSync('php', args, { cwd, encoding: 'utf8' }));
  return [call, library, models];
}

/** Its `fetch` gives an object with only what a client reads, so no library has a share in the time. */
async function inTypeScript() {
  const { operations, Order } = await typescriptModels({ api: API }, { ...WITH_OPERATIONS, attributes: undefined });
  const response = { status: 200, headers: new Map([['content-type', 'application/json']]), text: async () => TEXT };
  const client = new operations.Client({ credentials: { token: 'secret' }, fetch: async () => response });
  const body = Order.fromJson(TEXT);
  const tasks = [
    async () => {
      for (let count = 0; count < CALLS; count++) await client.putOrder({ shop: 'north-pier', body });
    },
    () => {
      for (let count = 0; count < CALLS; count++) if (JSON.stringify(body)) Order.fromJson(TEXT);
    },
  ];
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      best[index] = Math.min(best[index], ((performance.now() - start) * 1000) / CALLS);
    }
  }
  return [best[0], 0, best[1]];
}

export async function measureCall() {
  const row = (language, [call, library, models]) => [language, call, library, models, (call - library) / models];
  console.log(`A POST with a path parameter, a bearer token, and ${TEXT.length} bytes each way, in µs:\n`);
  table(
    ['Language', 'Call', 'Of that, PSR-7', 'toJSON and fromJson', 'Multiple, without PSR-7'],
    [row('PHP', await inPhp()), row('TypeScript', await inTypeScript())],
  );
}
