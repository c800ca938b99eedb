import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { changesAfter } from '../../support/changes.js';
import { expectPhp } from '../../support/expectations.js';
import { to } from '../../support/harbour-api.js';
import { classesIn, describeAll, generated, integer, object, projectWith, string } from '../../support/project.js';
import { typescriptModels, violations } from '../../support/typescript.js';

const AVRO = 'application/vnd.apache.avro;version=1.9.0';
const message = (name) => ({ $ref: `#/components/messages/${name}` });
const version2 = (messages, rest = {}) => ({ asyncapi: '2.6.0', components: { messages }, ...rest });

function version3(action, left) {
  return {
    asyncapi: '3.0.0',
    channels: { berths: { address: 'berths', messages: { BoatLeft: left } } },
    operations: { track: { action, channel: { $ref: '#/channels/berths' } } },
  };
}

async function alarmsBetween(before, after, options) {
  const changes = await changesAfter(projectWith({ events: before }, options), { 'schemas/events.json': after });
  return changes.filter(({ impact }) => impact !== 'safe').map(({ impact, rule }) => `${impact} ${rule}`);
}

const HARBOUR = {
  asyncapi: '2.6.0',
  channels: {
    'berths/{id}': {
      publish: { operationId: 'reserve', message: { payload: object({ nights: { ...integer, minimum: 1 } }) } },
      subscribe: { message: { oneOf: [message('boatDocked'), { name: 'boatLeft', payload: to('Boat') }] } },
    },
  },
  components: {
    messages: {
      boatDocked: { traits: [{ $ref: '#/components/messageTraits/traced' }], payload: object({ boat: to('Boat') }) },
    },
    messageTraits: { traced: { headers: object({ trace: string }, { required: ['trace'] }) } },
    schemas: { Boat: object({ name: string }) },
  },
};

test('version 2 gives models for components, payloads and the headers of a trait', async () => {
  await expectPhp({ events: HARBOUR }, {}, '', [
    [`violations(fn () => Reserve::fromJson('{"nights":0}'))`, ['/nights minimum']],
    [`BoatDocked::fromJson('{"boat":{}}')->getBoat() instanceof Boat`, true],
    [`BoatLeft::fromJson('{"name":"Ida"}')->getName()`, 'Ida'],
    ['BoatDockedHeaders::isValid([])', false],
  ]);
  const { Reserve, BoatDocked } = await typescriptModels({ events: HARBOUR });
  assert.equal(
    violations(() => Reserve.fromJson('{"nights":0}')),
    ['/nights minimum'],
  );
  assert.is(BoatDocked.fromJson('{"boat":{"name":"Ida"}}').boat.name, 'Ida');
});

test('the headers of a message and of its trait add up', () => {
  const traits = [{ headers: object({ trace: string }) }];
  return expectPhp({ events: version2({ Left: { headers: object({ own: string }), traits } }) }, {}, '', [
    ["[LeftHeaders::isValid(['own' => 1]), LeftHeaders::isValid(['trace' => 1])]", [false, false]],
  ]);
});

test('a payload may state that it is JSON Schema, and lie in another file', () => {
  const payload = { schemaFormat: 'application/schema+json;version=draft-07', schema: { $ref: '../left.json' } };
  const files = { 'left.json': object({ berth: integer }) };
  const expectations = [[`BoatLeft::fromJson('{"berth":4}')->getBerth()`, 4]];
  return expectPhp({ events: version3('send', { payload }) }, {}, '', expectations, files);
});

test('a payload in Avro is a warning, and the other messages get their models', async () => {
  const messages = {
    Old: { schemaFormat: AVRO, payload: { type: 'record' } },
    Left: { payload: object({ a: string }) },
  };
  const cwd = projectWith({ events: version2(messages) });
  assert.match(describeAll(await generate({ cwd })).join('\n'), /^warning .*avro.*gives no model\.$/);
  assert.equal(classesIn(cwd), ['Left']);
});

test('a message does not take the name of another component', async () => {
  const components = {
    messages: { Boat: { payload: object({ a: string }) } },
    schemas: { Boat: object({ b: string }) },
  };
  assert.equal(classesIn(await generated({ events: { asyncapi: '3.0.0', components } })), ['Boat', 'BoatMessage']);
});

test('a lost message fails no target that has other schemas', async () => {
  const events = version2({}, { channels: { berths: { publish: { message: message('Lost') } } } });
  assert.equal(classesIn(await generated({ events, user: object({ name: string }) })), ['User']);
});

test('the report knows who sends a message', async () => {
  const loose = { payload: object({ berth: integer }) };
  const tight = { payload: object({ berth: { ...integer, minimum: 1 } }) };
  const inVersion2 = (verb, left) => ({ asyncapi: '2.6.0', channels: { berths: { [verb]: { message: left } } } });
  const tightening = (describe, way) => alarmsBetween(describe(way, loose), describe(way, tight), { role: 'server' });
  const received = await tightening(version3, 'receive');
  const sent = await tightening(version3, 'send');
  assert.equal(received, ['rejects-data rule-tightened']);
  assert.equal(sent, ['needs-review rule-tightened']);
  assert.equal(await tightening(inVersion2, 'publish'), received);
  assert.equal(await tightening(inVersion2, 'subscribe'), sent);
});

test('a change to an Avro payload is not called safe', async () => {
  const avro = (type) => version3('send', { payload: { schemaFormat: AVRO, schema: { type } } });
  assert.equal(await alarmsBetween(avro('int'), avro('string')), ['needs-review behaviour-changed']);
});

test('another content type is not called safe', async () => {
  const sentAs = (contentType) => version3('send', { contentType, payload: object({ berth: integer }) });
  assert.not.equal(await alarmsBetween(sentAs('application/json'), sentAs('application/xml')), []);
});

test.run();
