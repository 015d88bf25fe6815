import { expect, test } from 'vitest';
import { type CustomFrame, frameThrough, GD1, nameOfCustom, originShiftDeg } from './custom-frame';
import { customFrameNameSchema, customFrameSchema } from './custom-frame-schema';
import { convertPoint, rotationMatrix } from './frames';
import { parseTypedPosition, typedIcrs } from './typed-position';

const near = (values: number[], digits = 8) => values.map((value) => expect.closeTo(value, digits));

test('GD-1 has the published rotation', () => {
  // prettier-ignore
  const published = [
    -0.4776303088, -0.1738432154, 0.8611897727,
    0.510844589, -0.8524449229, 0.111245042,
    0.7147776536, 0.4930681392, 0.4959603976,
  ];
  expect(rotationMatrix('icrs', nameOfCustom(GD1))).toEqual(near(published, 9));
  expect(originShiftDeg(GD1)).toBe(0);
});

test('an origin that is off the equator leaves the pole where it is', () => {
  const frame: CustomFrame = { pole: [0, 90], origin: [40, 25] };
  expect(convertPoint(50, 25, 'icrs', nameOfCustom(frame))).toEqual(near([10, 25]));
  expect(originShiftDeg(frame)).toBeCloseTo(25, 8);
});

test('two points lie on the equator, either side of the origin and in their order', () => {
  const name = nameOfCustom(frameThrough([20, 70], [200, 70])!);
  expect(convertPoint(20, 70, 'icrs', name)).toEqual(near([340, 0]));
  expect(convertPoint(200, 70, 'icrs', name)).toEqual(near([20, 0]));
  expect([frameThrough([5, 5], [5, 5]), frameThrough([5, 5], [185, -5])]).toEqual([null, null]);
});

test('what is stored is refused unless it makes a frame', () => {
  expect(customFrameSchema.safeParse({ pole: [0, 90], origin: [10, -90] }).success).toBe(false);
  const names = [nameOfCustom(GD1), 'custom:1,2,1,2', 'custom:1,2', 'custom:', 'icrs'];
  expect(names.filter((name) => customFrameNameSchema.safeParse(name).success)).toEqual([names[0]]);
});

test('typed degrees are in the custom frame on display, unless they say otherwise', () => {
  const frame = nameOfCustom(GD1);
  for (const text of ['-40 1.5', 'phi1=-40 phi2=1.5', 'φ2 +1.5° φ1 −40°'])
    expect(parseTypedPosition(text, frame)).toEqual({ lonDeg: 320, latDeg: 1.5, frame });
  expect(parseTypedPosition('10:00:00 +20:00:00', frame)?.frame).toBe('icrs');
  expect(parseTypedPosition('phi1=-40 phi2=1.5', 'galactic')).toBeNull();
  expect(typedIcrs('l=0 b=90')).toEqual(near([192.8595, 27.1283], 3));
});
