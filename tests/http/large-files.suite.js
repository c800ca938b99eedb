// A file that is larger than the memory of its sender arrives whole, with its name and its type.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { launch } from '../support/cli.js';
import { folderWith, write } from '../support/folders.js';
import { binary, content, description, required } from '../support/marina-api.js';
import { object, string } from '../support/project.js';
import { serve } from '../support/server.js';
import { bundle } from '../support/typescript.js';
import { bothLanguages, FIXTURES, PHP_CLIENTS, RELEASES, runFixture } from './support/projects.js';

const MEGABYTE = 1 << 20;
const FILE_MEGABYTES = 200;
const LIMIT_MEGABYTES = 128;

const sending = (operationId, body) => ({
  post: { operationId, requestBody: required(body), responses: { 200: content({}) } },
});
const API = description({
  '/part': sending('sendPart', content(object({ title: string, scan: binary }), 'multipart/form-data')),
  '/whole': sending('sendWhole', content(binary, 'application/*')),
});

function largeFile() {
  const path = join(folderWith(), 'chart.pdf');
  // Its size is no multiple of a chunk's, so chunks out of order change the checksum.
  const block = randomBytes(MEGABYTE + 1);
  let checksum = 0;
  for (let count = 0; count < FILE_MEGABYTES; count++) {
    appendFileSync(path, block);
    checksum = crc32(block, checksum);
  }
  return { path, checksum, size: FILE_MEGABYTES * block.length };
}

/** Answers with the checksum of the file's bytes, and with the texts before and after them. */
function serveReceiver(size) {
  return serve(async (request, response) => {
    const seen = { type: request.headers['content-type'], before: '', checksum: 0, after: '' };
    let isInHead = request.url === '/part';
    let left = size;
    for await (let chunk of request) {
      for (; isInHead && chunk.length > 0; chunk = chunk.subarray(1)) {
        seen.before += String.fromCharCode(chunk[0]);
        isInHead = !/filename=.*\r\n\r\n$/s.test(seen.before);
      }
      if (left > 0 && chunk.length > 0) seen.checksum = crc32(chunk.subarray(0, left), seen.checksum);
      seen.after += chunk.subarray(left);
      left = Math.max(0, left - chunk.length);
    }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(seen));
  });
}

async function sendWithFetch({ cwd }, input) {
  write(cwd, { 'models.cjs': bundle(cwd, "export * from './out/index.ts';") });
  const args = [join(FIXTURES, 'send-large-file.cjs'), JSON.stringify(input)];
  const { status, stdout, stderr } = await launch(process.execPath, args, { cwd }).done;
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** Why the HTTP client itself would read the whole body into a string. */
function obstacleFor(client) {
  if (!/^curl$/m.test(execFileSync('php', ['-m'], { encoding: 'utf8' }))) return 'the php on PATH has no cURL';
  return client === 'symfony' && RELEASES.symfony < 7 ? 'the Psr18Client of Symfony 6 does not stream' : undefined;
}

export default async function (check) {
  const { cwd, typescript } = await bothLanguages({ api: API });
  const { path, checksum, size } = largeFile();
  const input = { baseUrl: await serveReceiver(size), path };

  for (const client of [...PHP_CLIENTS, 'fetch']) {
    const obstacle = client !== 'fetch' && obstacleFor(client);
    if (obstacle) {
      console.error(`SKIPPED: a large file was NOT sent with ${client}, as ${obstacle}.`);
      continue;
    }
    await check(`${client} sends ${FILE_MEGABYTES} MB within ${LIMIT_MEGABYTES} MB`, async () => {
      const { part, whole, peakBytes } = await (client === 'fetch'
        ? sendWithFetch(typescript, input)
        : runFixture(cwd, 'send-large-file.php', { client, ...input }, [`memory_limit=${LIMIT_MEGABYTES}M`]));
      const megabytes = Math.round(peakBytes / MEGABYTE);
      assert.ok(megabytes < LIMIT_MEGABYTES, `It took ${megabytes} MB.`);
      assert.deepEqual(whole, { type: 'application/pdf', before: '', checksum, after: '' });
      const [, boundary] = /^multipart\/form-data; boundary=(\w+)$/.exec(part.type);
      const head = `--${boundary}\r\nContent-Disposition: form-data; name=`;
      assert.deepEqual(part, {
        type: part.type,
        before: `${head}"title"\r\n\r\nTides\r\n${head}"scan"; filename="chart.pdf"\r\nContent-Type: application/pdf\r\n\r\n`,
        checksum,
        after: `\r\n--${boundary}--\r\n`,
      });
      return `${megabytes} MB`;
    });
  }
}
