import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { Person, ValidationError } from './models/index.ts';

export const app = new Hono()
  .post(
    '/people',
    sValidator('json', Person, (result, c) => (result.success ? undefined : c.json({ issues: result.error }, 422))),
    (c) => c.json(c.req.valid('json').toJSON(), 201),
  )
  // The fields of a form are texts, which fromForm converts by the schema.
  .post('/signup', async (c) => c.text(`Welcome, ${Person.fromForm(await c.req.formData()).name}`));

app.onError((error, c) => {
  if (error instanceof ValidationError) return c.json({ violations: error.violations }, 422);
  if ('getResponse' in error) return error.getResponse();
  throw error;
});
