import { expect, test } from 'vitest';
import { z } from 'zod';
import { loadAnalysis } from '../../../engine/job/analyses';
import { loadViewKind, VIEW_KINDS } from '../../../engine/views/shared/kinds';
import { VALUE_MEMBERS, WRAPPED_MEMBERS } from './uses';

/** Members that take any text, but never one that names a column of the table. */
const TEXT_MEMBERS = [
  ...['title', 'xLabel', 'yLabel', 'origin', 'functions'],
  ...['planet', 'node', 'category', 'word'],
  // These name columns of the second table.
  ...['otherValue', 'otherRadius'],
];

interface Schema {
  type?: string;
  enum?: unknown;
  const?: unknown;
  items?: Schema;
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
}

function freeTexts(schema: Schema, member = ''): string[] {
  if (schema.type === 'string') return schema.enum || schema.const ? [] : [member];
  return [
    ...[schema.items ?? [], schema.anyOf ?? []].flat().flatMap((one) => freeTexts(one, member)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, one]) => freeTexts(one, key)),
  ];
}

test.each([...VIEW_KINDS, 'stats', 'table'])(
  'renaming knows of each text in the params and the look of %s whether it names columns',
  async (kind) => {
    const schemas = [(await loadAnalysis(kind)).params, (await loadViewKind(kind))?.look ?? []];
    const members = schemas.flat().flatMap((schema) => {
      return freeTexts(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Schema);
    });
    const known = [...VALUE_MEMBERS, ...WRAPPED_MEMBERS, ...TEXT_MEMBERS];
    expect(members.filter((member) => !known.includes(member))).toEqual([]);
  },
);
