import { InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';
import { splitList } from '../engine/expression/split-list';
import { UsageError } from './usage';

export function parseNumber(text: string): number {
  const number = Number(text);
  if (text.trim() === '' || !Number.isFinite(number))
    throw new InvalidArgumentError('Give a number.');
  return number;
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function optionOf(name: string, schema: z.core.JSONSchema.JSONSchema): Option {
  const usual =
    schema.default === undefined || schema.type === 'boolean' ? '' : ` (${String(schema.default)})`;
  const option = (value: string): Option =>
    new Option(`${flagOf(name)}${value}`, `${schema.description}${usual.replace(' ()', '')}`);
  if (schema.type === 'boolean') return option('');
  if (schema.enum) return option(' <name>').choices(schema.enum.map(String));
  if (schema.type === 'number' || schema.type === 'integer')
    return option(' <n>').argParser(parseNumber);
  if (schema.type !== 'array') return option(' <text>');
  const numeric = (schema.items as { type?: string } | undefined)?.type === 'number';
  return option(' <a,b>').argParser((text, before: unknown[] = []) => [
    ...before,
    ...splitList(text).map((item) => (numeric ? parseNumber(item) : item)),
  ]);
}

/** A flag for each parameter of an analysis that has a description. */
export function optionsOf(params: z.ZodObject): Option[] {
  const { properties = {}, required = [] } = z.toJSONSchema(params, { io: 'input' });
  return Object.entries(properties).flatMap(([name, schema]) =>
    typeof schema === 'object' && schema.description
      ? [optionOf(name, schema).makeOptionMandatory(required.includes(name))]
      : [],
  );
}

/** Validates what flags gave, and names the flag at fault. */
export function checkFlags<Schema extends z.ZodObject>(
  schema: Schema,
  flags: Record<string, unknown>,
): z.output<Schema> {
  const given = Object.keys(schema.shape).filter((name) => flags[name] !== undefined);
  const parsed = schema.safeParse(Object.fromEntries(given.map((name) => [name, flags[name]])));
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new UsageError(`${path.length > 0 ? `${flagOf(String(path[0]))}: ` : ''}${message}.`);
}
