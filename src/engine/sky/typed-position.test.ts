import { expect, test } from 'vitest';
import { FRAMES } from './frame-names';
import { parseTypedPosition } from './typed-position';

function expectEverywhere(text: string, frame: string, lonDeg: number, latDeg: number) {
  for (const usual of FRAMES) {
    expect(parseTypedPosition(text, usual)).toEqual({
      frame,
      lonDeg: expect.closeTo(lonDeg, 9),
      latDeg: expect.closeTo(latDeg, 9),
    });
  }
}

test.each([
  '05:34:00 +22:30:00',
  '05 34 00 22 30 00',
  '5h34m +22d30m',
  '83°30′ +22°30′',
  '83.5 +22:30',
  'ra 83.5 dec 22.5',
  'RA=83,5, Dec=22,5',
  'dec: 22.5 ra: 83.5',
  'RA (J2000) 05 34 00 Dec (J2000) +22 30 00',
  'RAJ2000=83.5 DEJ2000=22.5',
  '(α, δ) = (83.5, 22.5)',
  'icrs 83.5 22.5',
  '83.5deg 22.5deg J2000',
])('%s is equatorial on any map', (text) => expectEverywhere(text, 'icrs', 83.5, 22.5));

test.each([
  'l=184.5 b=-5.75',
  'ℓ 184.5°, b −5.75°',
  'l184.5 b-5.75',
  'l, b = 184.5, -5.75',
  'GLAT -5.75 GLON 184.5',
  'gal 184.5 -5.75',
  '184:30:00 -05:45:00 (Galactic)',
  'galáctico: 184,5 -5,75',
])('%s is galactic on any map', (text) => expectEverywhere(text, 'galactic', 184.5, -5.75));

test.each(['ecl 84 -1.5', 'λ=84 β=-1.5', 'ecliptic J2000 84 -1.5'])(
  '%s is ecliptic on any map',
  (text) => expectEverywhere(text, 'ecliptic', 84, -1.5),
);

test.each(FRAMES)('plain degrees stay in the frame of a map that is %s', (frame) => {
  expect(parseTypedPosition('184.5 -5.75', frame)).toEqual({ frame, lonDeg: 184.5, latDeg: -5.75 });
});

test.each([
  'gal ra 10 dec 20',
  'gal 5h34m +22d',
  'l=10 dec=20',
  'l=10 b=95',
  'B1950 05:31:31 +21:58:54',
  'Kepler-22 b',
  'J2000+2200',
  'M 31',
])('"%s" is no position', (text) => expect(parseTypedPosition(text, 'galactic')).toBeNull());

test('a packed name is an equatorial position', () => {
  expect(parseTypedPosition('J053432+220052', 'galactic')).toEqual({
    lonDeg: expect.closeTo(83.63333, 4),
    latDeg: expect.closeTo(22.01444, 4),
    frame: 'icrs',
  });
});
