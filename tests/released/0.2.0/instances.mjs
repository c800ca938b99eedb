import { inspect, isDeepStrictEqual } from 'node:util';
import { Ferry, Sailor } from './ts/index.js';

const sailor = new Sailor({ name: 'Bo' });
const ferry = new Ferry({ id: 1, kind: 'Ferry', name: 'Ida', launched_on: '1999-05-01', hull: 'red' });

export const answer = {
  keys: Object.keys(ferry),
  spread: { ...ferry },
  plainSpread: isDeepStrictEqual({ ...sailor }, { name: 'Bo', age: undefined }),
  spreadKeys: Reflect.ownKeys({ ...ferry }).map(String),
  changed: new Sailor({ ...sailor, age: 3 }),
  cloned: structuredClone(ferry),
  equal: [sailor.with({}), sailor.with({ age: 1 })].map((other) => isDeepStrictEqual(sailor, other)),
  proxied: new Proxy(ferry, {}).name,
  printed: inspect(sailor).replace(/^\w+ /, ''),
};
