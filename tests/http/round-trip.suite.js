// What each client writes, each server reads back equal, unless the client refuses to send it.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { ROUNDS, sample } from '../support/random.js';
import { serveEcho } from './support/echo-server.js';
import { differenceIn, mapped } from './support/expected.js';
import { JUDGES } from './support/judges.js';
import { bothLanguages, PHP_CLIENTS, runFixture, servePhp } from './support/projects.js';
import { DESCRIPTIONS, OPERATIONS } from './support/wire-api.js';

const CASES_OF_EACH = 3;
const CLIENTS = ['fetch', ...PHP_CLIENTS];

/** As the fixture `send-cases.php` does it. */
async function sendCases({ operations }, servers, cases) {
  const withFile = (value) =>
    value?.$file === undefined ? value : new File([Buffer.from(value.$file, 'hex')], value.name, { type: value.type });
  const outcomes = {};
  for (const [server, baseUrl] of Object.entries(servers)) {
    const client = new operations.BaseClient({ baseUrl });
    outcomes[server] = [];
    for (const [index, each] of cases.entries()) {
      try {
        const operation = new operations[each.operation](mapped(each.arguments, withFile));
        outcomes[server].push({
          read: JSON.parse(await client.send(operation, { headers: { 'X-Case': `${index}` } })),
        });
      } catch (error) {
        outcomes[server].push(
          error.violations
            ? { refused: error.violations.map(({ pointer, keyword }) => `${pointer} ${keyword}`) }
            : { failed: error.message + ((await error.response?.text()) ?? '') },
        );
      }
    }
  }
  return outcomes;
}

function casesFor(seed) {
  return OPERATIONS.flatMap((operation, index) =>
    sample(operation.values, CASES_OF_EACH, seed * 1000 + index).map((given) => ({
      operation,
      given: JSON.parse(JSON.stringify(given)),
      seed,
      /** By client, and then by server. */
      outcomes: {},
      /** As they have arrived at Node's server. */
      requests: [],
    })),
  );
}

async function runCases() {
  const { cwd, typescript } = await bothLanguages(DESCRIPTIONS);
  const rounds = [];
  const servers = {
    php: await servePhp(cwd, 'echo-server.php'),
    node: await serveEcho(typescript, (request) => rounds.at(-1)[request.headers['x-case']].requests.push(request)),
  };
  for (const seed of ROUNDS) {
    rounds.push(casesFor(seed));
    const cases = rounds.at(-1).map(({ operation, given }) => ({ operation: operation.name, arguments: given }));
    const run = async (client) => {
      const { php, node } = await (client === 'fetch'
        ? sendCases(typescript, servers, cases)
        : runFixture(cwd, 'send-cases.php', { client, servers, cases }));
      for (const [index, each] of rounds.at(-1).entries())
        each.outcomes[client] = { php: php[index], node: node[index] };
    };
    await Promise.all(CLIENTS.map(run));
  }
  return rounds.flat();
}

/** `faultOf` says what is wrong with a case, if anything. */
function assertNoFault(cases, faultOf) {
  const faults = cases.flatMap((each) => {
    const fault = faultOf(each);
    const { operation, seed, given } = each;
    return fault ? `${operation.name} (${operation.title}), seed ${seed}: ${fault}\n    ${JSON.stringify(given)}` : [];
  });
  assert.ok(faults.length === 0, `${faults.length} of ${cases.length} cases:\n${faults.slice(0, 30).join('\n')}`);
}

const isRefused = ({ outcomes }) => outcomes.fetch.php.refused !== undefined;

export default async function (check) {
  const cases = await runCases();

  await check('each server reads what each client was given', () =>
    assertNoFault(cases, ({ operation, given, outcomes }) =>
      CLIENTS.flatMap((client) =>
        Object.entries(outcomes[client]).flatMap(([server, { read, failed, refused }]) => {
          const fault = failed ?? (!refused && differenceIn(read, given, operation, server));
          return fault ? `${client} to ${server}: ${fault}` : [];
        }),
      ).at(0),
    ),
  );

  await check('PHP and TypeScript refuse the same values, at the same places', () =>
    assertNoFault(cases, ({ outcomes }) => {
      const refusals = CLIENTS.map((client) => outcomes[client].php.refused);
      return refusals.some((each) => !isDeepStrictEqual(each, refusals[0])) && JSON.stringify(refusals);
    }),
  );

  await check('few values are refused, and those are not sent', () => {
    const refused = cases.filter(isRefused);
    assertNoFault(refused, ({ requests }) => requests.length > 0 && 'It was sent.');
    assert.ok(refused.length > 0 && refused.length < cases.length / 8, `${refused.length} of ${cases.length}`);
    const neverSent = OPERATIONS.filter((one) => cases.every((each) => each.operation !== one || isRefused(each)));
    assert.ok(neverSent.length < OPERATIONS.length / 25, neverSent.map(({ title }) => title).join('\n'));
    return `${refused.length} of ${cases.length}; ${neverSent.length} of ${OPERATIONS.length} operations never sent`;
  });

  for (const { title, covers, objectionTo } of JUDGES) {
    await check(title, async () => {
      const covered = cases.filter((each) => !isRefused(each) && covers(each.operation, each.given));
      assert.ok(covered.length > 0);
      const objections = new Map();
      for (const each of covered) {
        assert.equal(each.requests.length, CLIENTS.length);
        const found = await Promise.all(
          each.requests.map((request) => objectionTo(request, each.operation, each.given)),
        );
        objections.set(each, found.find(Boolean));
      }
      assertNoFault(covered, (each) => objections.get(each));
      return `${covered.length} cases`;
    });
  }
}
