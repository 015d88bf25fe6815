import { expect, test } from 'vitest';
import { newSheet } from '../../engine/recipe/sheet';
import { openTable } from '../../workers/testing/engine';
import { refusalOf } from './refusal';

test('a refusal is found without reading the table through', async () => {
  const { engine, subject } = await openTable('a,b\n1,x\n2,y\n');
  const doc = { table: subject.table, sheet: newSheet() };
  const reason = async (kind: string, params = {}) =>
    (await refusalOf(engine, doc, { id: kind, kind, params }))?.message;
  expect(await reason('hist', { column: 'a' })).toBeUndefined();
  expect(await reason('group', { by: ['b'] })).toBeUndefined();
  expect(await reason('stats')).toBeUndefined();
  expect(await reason('hist', { column: 'mag' })).toMatch(/mag/);
  expect(await reason('map')).toMatch(/position/);
  expect(await reason('table', { select: ['mag'] })).toMatch(/mag/);
});
