import { buffer } from 'node:stream/consumers';
import { serve } from '../../support/server.js';

/** As the fixture `echo-server.php` has it. */
async function described(value) {
  if (typeof value === 'string') return Buffer.from(value).toString('hex');
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Blob) return Buffer.from(await value.arrayBuffer()).toString('hex');
  if (Array.isArray(value)) return Promise.all(value.map(described));
  const members = Object.entries(value.$data ?? value).map(async ([key, member]) => [key, await described(member)]);
  return Object.fromEntries(await Promise.all(members));
}

/** Answers with what the getters of an operation give. `onRequest` gets each request as it has arrived. */
export function serveEcho({ operations }, onRequest) {
  return serve(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const body = await buffer(incoming);
    onRequest({ method, url, headers, body });
    response.setHeader('content-type', 'text/plain');
    try {
      const Operation = operations[url.split(/[/?]/)[1]];
      const request = new Request(`http://${headers.host}${url}`, {
        method,
        headers,
        body: method === 'GET' ? null : body,
      });
      const operation = await operations.readRequest(Operation, request);
      const names = [...Object.keys(Operation.$contract.arguments ?? {}), 'body'];
      response.end(JSON.stringify(await described(Object.fromEntries(names.map((name) => [name, operation[name]])))));
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  });
}
