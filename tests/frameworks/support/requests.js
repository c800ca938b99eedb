import assert from 'node:assert/strict';

export const json = (body, type = 'application/json') => ({ method: 'POST', body, headers: { 'content-type': type } });
export const form = (body) => json(body, 'application/x-www-form-urlencoded');
export const nothing = { method: 'POST' };

/** A Buffer is a file. An empty one is an input that was left empty, which FormData cannot send as a browser does. */
export function multipart(...fields) {
  const parts = fields.flatMap(([name, value]) => {
    const fileName = Buffer.isBuffer(value) ? `; filename="${value.length > 0 ? 'file.bin' : ''}"` : '';
    return [`--part\r\nContent-Disposition: form-data; name="${name}"${fileName}\r\n\r\n`, value, '\r\n'];
  });
  const body = Buffer.concat([...parts, '--part--\r\n'].map((part) => Buffer.from(part)));
  return json(body, 'multipart/form-data; boundary=part');
}

export const file = (bytes = '') => Buffer.from(bytes);

export function assertStatus(response, status, pattern = /^/) {
  assert.equal(response.status, status, `${response.status}, not ${status}: ${response.text.slice(0, 600)}`);
  assert.match(response.body?.detail ?? response.body?.message ?? response.text, pattern);
}

export function assertAnswer(response, text, status = 200) {
  assertStatus(response, status);
  assert.equal(response.text, text);
}
