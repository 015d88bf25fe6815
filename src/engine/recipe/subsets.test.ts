import { describe, expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as table } from '../analyses/table';
import { CATEGORY_COLOURS } from '../figure/palette';
import type { Field } from '../table/field';
import { newSheet, type SheetInput } from './sheet';
import { isFilter, type Step } from './steps';
import {
  checkSubsets,
  fieldsBefore,
  nextColour,
  stepsWithSubsets,
  withFiltersAsSubset,
} from './subsets';

const ROWS = 'id,x\n1,1\n2,5\n3,\n4,9\n';
const STORED: Field[] = ['id', 'x'].map((name) => ({ name, type: 'int64' }));

const subset = (name: string, expression: string) => ({ name, expression, colour: '#123456' });
const where = (expression: string): Step => ({ kind: 'where', expression });
const derive = (name: string, expression: string): Step => ({ kind: 'derive', name, expression });

async function csvOf(sheet: SheetInput, select?: string[], text = ROWS) {
  return (await (await openTable(text, sheet)).csv(table, { select })).trim().split('\n');
}

describe('a subset as a column', () => {
  test('is false where its condition is null, so that "not" gives all the other rows', async () => {
    const sheet = { subsets: [subset('high', 'x > 2')], steps: [where('not high')] };
    expect(await csvOf(sheet)).toEqual(['id,x,high', '1,1,false', '3,,false']);
  });

  test('comes just before its first use, after the subsets that it uses', () => {
    const steps = stepsWithSubsets({
      subsets: [subset('last', 'x > 0'), subset('b c', 'A or x = 1'), subset('a', 'x > 2')],
      steps: [where("text(x) = 'a'"), { kind: 'values', column: 'b c', values: ['true'] }],
    });
    expect(steps.map((step) => (step.kind === 'derive' ? step.name : step.kind))).toEqual([
      ...['where', 'a', 'b c', 'values', 'last'],
    ]);
  });

  test('may use a column that is added after the filter that uses it', async () => {
    const steps = [where('high'), derive('d', 'x * 2'), derive('e', 'd + 1')];
    const sheet = { subsets: [subset('high', 'e > 11')], steps };
    expect(await csvOf(sheet, ['id', 'e'])).toEqual(['id,e', '4,19']);
  });

  test('outlives a step that drops the columns it is made from', async () => {
    const steps: Step[] = [{ kind: 'select', columns: ['id'] }, derive('d', 'id * 2')];
    const sheet = { subsets: [subset('high', 'x > 2 and d < 8')], steps };
    expect((await csvOf(sheet)).slice(0, 3)).toEqual(['id,d,high', '1,2,false', '2,4,true']);
  });

  test('is offered to every step, but a later column is not', () => {
    const sheet = { subsets: [subset('high', 'd > 2')], steps: [where('x > 0'), derive('d', 'x')] };
    expect(fieldsBefore(STORED, sheet, 0).map(({ name }) => name)).toEqual(['id', 'x', 'high']);
  });
});

describe('checking', () => {
  const check = (parts: SheetInput) => () => checkSubsets(STORED, newSheet(parts));

  test('shows the way round a cycle, through added columns too', () => {
    const subsets = [subset('a', 'x > 1 and B'), subset('b', 'd > 0')];
    const steps = [derive('d', 'if(a, 1, 0)')];
    expect(check({ subsets, steps })).toThrow('"a" is defined by itself: a → b → d → a.');
    expect(check({ subsets: [subset('a', 'not a')] })).toThrow('a → a.');
  });

  test('does not take a column that differs in case for the subset itself', () => {
    expect(check({ subsets: [subset('X', 'x > 1')] })).not.toThrow();
  });

  test('points into the text as it was typed', () => {
    expect(check({ subsets: [subset('a', 'x > y')] })).toThrow('character 5 of "x > y"');
  });
});

test('a new subset gets the first colour that is free', () => {
  const taken = [0, 2].map((at) => ({ ...subset('a', ''), colour: CATEGORY_COLOURS[at] }));
  expect(nextColour(taken)).toBe(CATEGORY_COLOURS[1]);
});

test('selections that are kept as a subset give the same rows, and other filters stay', async () => {
  const steps: Step[] = [
    where('id < 4'),
    { kind: 'values', column: 'x', values: ['1', '9', null], from: 'bars' },
    { kind: 'range', column: 'id * 2', min: 3, max: 8, from: 'hist' },
  ];
  const picks = (step: Step) => isFilter(step) && step.from !== undefined;
  const kept = withFiltersAsSubset(newSheet({ steps }), STORED, picks, 'kept');
  expect(kept.steps).toEqual([steps[0]]);
  expect(await csvOf({ steps }, ['id'])).toEqual(['id', '3']);
  expect(await csvOf(kept, ['kept'])).toEqual(['kept', 'false', 'false', 'true']);
});

describe('a polygon in a plot', () => {
  const triangle = (x: string, y: string, low: number, high: number): Step => ({
    ...{ kind: 'inside', x, y },
    vertices: [
      [low, 1],
      [high, 1],
      [low, 100],
    ],
  });

  test('has edges that are straight as drawn, on logarithmic axes too', async () => {
    const text = 'id,x,y\n1,5,5\n2,30,30\n3,60,60\n4,-5,5\n5,,5\n6,2,20\n';
    const inside = (logs: object) =>
      csvOf({ steps: [{ ...triangle('x', 'y', 1, 100), ...logs }] }, ['id'], text);
    expect(await inside({})).toEqual(['id', '1', '2', '6']);
    expect(await inside({ xLog: true, yLog: true })).toEqual(['id', '1', '6']);
    expect(await inside({ yLog: true })).toEqual(['id', '1', '6']);
  });

  test('measures times in Unix seconds', async () => {
    const text =
      'id,seen,y\n1,2020-01-02T00:00:00,5\n2,2020-01-09T12:00:00,50\n3,2019-12-31T00:00:00,5\n';
    const [from, to] = [1, 11].map((day) => Date.UTC(2020, 0, day) / 1000);
    const steps = [triangle('seen', 'y', from, to)];
    expect(await csvOf({ steps }, ['id'], text)).toEqual(['id', '1']);
  });
});
