import * as z from 'zod';
import { badShape } from './errors.ts';

/** The body of a request. Fields that it does not name are dropped, so a newer client can talk to an older Worker. */
interface Form<Body> {
  schema: z.ZodType<Body>;
  sketch: string;
}

const form = <Body>(schema: z.ZodType<Body>, sketch: string): Form<Body> => ({ schema, sketch });

// Each function checks its own arguments, and names the cell at fault.
const args = z.array(z.unknown());
const name = z.string().max(100);
const index = z.int().min(0);

export const FORMS = {
  args: form(z.object({ args }), '{"args": […]}'),
  call: form(z.object({ name, args }), '{"name": "CATENARY", "args": […]}'),
  // Its calls are checked one by one, so that a bad one fails alone.
  batch: form(z.object({ calls: z.array(z.unknown()) }), '{"calls": [{"name": "CATENARY", "args": […]}, …]}'),
  pieces: form(
    z.object({ name, args, version: z.string(), from: index, to: index }),
    '{"name": "TOWER_SOLVE", "args": […], "version": "…", "from": 0, "to": 4}',
  ),
};

export function checked<Body>({ schema, sketch }: Form<Body>, body: unknown): Body {
  const result = schema.safeParse(body);
  if (!result.success) throw badShape(result.error.issues[0].path.join('.'), sketch);
  return result.data;
}
