import { Command } from 'commander';
import { expect, test } from 'vitest';
import { newSheet } from '../engine/recipe/sheet';
import { frameOptions, withFrameFlags } from './frame-options';

function sheetWith(flags: string) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} });
  for (const option of frameOptions()) command.addOption(option);
  const sheet = newSheet({ views: [{ id: 'map', kind: 'map' }] });
  return withFrameFlags(sheet, command.parse(flags.split(' '), { from: 'user' }).opts());
}

test('a frame adds two columns in degrees, and turns the sky', () => {
  const { steps, views } = sheetWith('--stream 0,10,0,-10 --phi-names along,across');
  expect(steps).toEqual([
    { kind: 'derive', name: 'along', expression: 'phi1(90, 0, 0, 0)', unit: 'deg' },
    { kind: 'derive', name: 'across', expression: 'phi2(90, 0, 0, 0)', unit: 'deg' },
  ]);
  expect(views[0].look).toEqual({ customFrame: { pole: [90, 0], origin: [0, 0] } });
});

test.each([
  ['--frame-pole 10,20', 'needs both'],
  ['--frame-pole 10,20 --frame-origin 10,20', 'on the pole'],
  ['--frame-pole 10,95 --frame-origin 10,20', 'within ±90'],
  ['--stream 1,2,1,2', 'the same, or opposite'],
  ['--stream gd1 --frame-pole 10,20', 'cannot be used with'],
])('%s is refused', (flags, cause) => {
  expect(() => sheetWith(flags)).toThrow(cause);
});
