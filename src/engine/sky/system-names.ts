import { z } from 'zod';
import { type Frame, FRAMES } from './frame-names';

/** The frames that a table's own coordinates may be in. Maps and output use only `FRAMES`. */
export const INPUT_FRAMES = [...FRAMES, 'fk4', 'fk5', 'fk4-no-e', 'supergalactic'] as const;

export type InputFrame = (typeof INPUT_FRAMES)[number];

/** A Besselian or a Julian year: B1950, J2015.5. */
const yearSchema = z.string().regex(/^[BJ]\d{3,4}(\.\d+)?$/, 'Write it as B1950 or J1975');

/** What two angles on the sky are measured from. */
export const systemSchema = z.strictObject({
  frame: z.enum(INPUT_FRAMES),
  /** B1950 for FK4 and J2000 for FK5 and the ecliptic, when left out. Other frames have none. */
  equinox: yearSchema.optional(),
  /** When the positions were measured. It changes only the conversion from FK4. */
  epoch: yearSchema.optional(),
});

export type SkySystem = z.infer<typeof systemSchema>;

/** The system with its epoch only if that changes where its positions are. */
export function inEffect<System extends SkySystem>(system: System): System {
  return { ...system, epoch: system.frame.startsWith('fk4') ? system.epoch : undefined };
}

/**
 * "1950.0", "b1950" and 1950 all give "B1950". A bare year takes `calendar`, or else is Besselian
 * before 1984, as in FITS. Undefined for anything that is not a year.
 */
export function yearText(
  year: string | number | undefined,
  calendar?: 'B' | 'J',
): string | undefined {
  const [, letter, digits] = /^\s*([BJ])?\s*(\d{3,4}(?:\.\d*)?)\s*$/i.exec(String(year)) ?? [];
  if (!digits || Number(digits) < 100) return undefined;
  const value = Number(digits);
  return `${letter?.toUpperCase() ?? calendar ?? (value < 1984 ? 'B' : 'J')}${value}`;
}

/** The equatorial system that an equinox alone implies: FK4 for B1950, FK5 for J1975. */
export function equatorialAt(equinox: string): SkySystem {
  return { frame: equinox.startsWith('B') ? 'fk4' : 'fk5', equinox };
}

export function isEquatorial(frame: InputFrame): boolean {
  return frame === 'icrs' || frame.startsWith('fk');
}

/** The equinox in force, in its shortest spelling. Undefined for a frame that has none. */
export function equinoxOf({ frame, equinox }: SkySystem): string | undefined {
  if (frame.startsWith('fk4')) return yearText(equinox) ?? 'B1950';
  return frame === 'fk5' || frame === 'ecliptic' ? (yearText(equinox) ?? 'J2000') : undefined;
}

/** The frame in which positions are held once they are read. FK5 at J2000 counts as ICRS. */
export function nativeFrame(system: SkySystem): Frame {
  if (system.frame === 'galactic') return 'galactic';
  return system.frame === 'ecliptic' && equinoxOf(system) === 'J2000' ? 'ecliptic' : 'icrs';
}

/** The one spelling of a system: no equinox where it is the frame's usual one. */
export function normalSystem(system: SkySystem): SkySystem {
  const [equinox, usual] = [equinoxOf(system), equinoxOf({ frame: system.frame })];
  return {
    frame: system.frame === 'fk5' && equinox === usual ? 'icrs' : system.frame,
    ...(equinox !== usual && { equinox }),
    ...(system.epoch && { epoch: system.epoch }),
  };
}

/** "ICRS", "FK4 B1950", "ecliptic J1975". */
export function systemLabel(system: SkySystem): string {
  const { frame } = system;
  const name = isEquatorial(frame) ? frame.toUpperCase() : frame;
  return nativeFrame(system) === frame ? name : `${name} ${equinoxOf(system) ?? ''}`.trim();
}
