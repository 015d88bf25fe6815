import type { z } from 'zod';
import { InputError, messageOf } from '../errors';

const REMEDY = 'Ask for it to be shared again.';

export function damaged(file: string, cause: string, place?: string): InputError {
  return new InputError({ file, place, cause, remedy: REMEDY });
}

export function requireVersion(version: unknown, newest: number, file: string): void {
  if (typeof version !== 'number' || version <= newest) return;
  throw new InputError({
    file,
    cause: `This has version ${version}, and this Skysift reads up to ${newest}.`,
    remedy: 'Update Skysift.',
  });
}

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(file, `It is damaged (${messageOf(error)}).`);
  }
}

/** `value` as the schema has it, or an error that names the member at fault. */
export function conform<T>(schema: z.ZodType<T>, value: unknown, file: string): T {
  let parsed;
  try {
    parsed = schema.safeParse(value);
  } catch (error) {
    throw error instanceof RangeError ? damaged(file, 'It is nested too deeply.') : error;
  }
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw damaged(file, `${message}.`, path.join('.'));
}
