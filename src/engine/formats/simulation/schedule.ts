/** What a simulated observatory at Paranal does, one template (a run of frames) after another. */
import { gaussian, uniform } from '../../random';
import { RAD_PER_DEG, wrapLongitude } from '../../sky/vector';
import { type Instrument, INSTRUMENTS, type Target } from './observatory';
import { keepLast, keysOf, lotteryOf, pick } from './simulation';

const PARANAL = { lonDeg: -70.4, latDeg: -24.63 };
const FIRST_NIGHT_SECONDS = Date.UTC(2013, 0, 1) / 1000;
const NIGHTS = 6 * 365;
/** Local midnight, in hours UTC. */
const MIDNIGHT_HOURS = -PARANAL.lonDeg / 15;
const HIGHEST_AIRMASS = 1.8;

export interface Template {
  number: number;
  startSeconds: number;
  instrument: Instrument;
  category: 'SCIENCE' | 'CALIB' | 'ACQUISITION';
  type: string;
  /** Null for a frame taken with the dome closed, or whose position was not logged. */
  pointing: Pointing | null;
  exposureSeconds: number;
  /** The observing programme, counted from the start of the log. */
  programme: number;
  startIsLogged: boolean;
}

interface Pointing extends Omit<Target, 'spreadDeg'> {
  airmass: number;
}

const KINDS: [Template['category'], type: string, weight: number][] = [
  ['SCIENCE', 'OBJECT', 56],
  ['SCIENCE', 'SKY', 6],
  ['ACQUISITION', 'OBJECT', 9],
  ['CALIB', 'STD', 6],
  ['CALIB', 'BIAS', 8],
  ['CALIB', 'DARK', 6],
  ['CALIB', 'FLAT', 9],
];
const DOME_CLOSED = ['BIAS', 'DARK', 'FLAT'];
const kindLottery = lotteryOf(
  KINDS.map(([, , weight]) => weight),
  100,
);
const instrumentLottery = lotteryOf(
  INSTRUMENTS.map(({ weight }) => weight),
  120,
);

/** The hours of darkness, longest at the southern midwinter. */
function nightHours(night: number): number {
  return 9.2 - 1.4 * Math.cos((2 * Math.PI * (night + 10)) / 365.25);
}

interface Calendar {
  /** Each night's number, in order and repeated for as long as the weather let it be used. */
  nights: Uint16Array;
  /** For each night, where its run in `nights` starts and how long it is. */
  firstSlots: Uint32Array;
  slotCounts: Uint32Array;
}

const calendarOf = keepLast((seed): Calendar => {
  const keys = keysOf(seed, 'storm', 'cloud');
  const usable = Array.from({ length: NIGHTS }, (_, night) => {
    const stormy = uniform(keys.storm, Math.floor(night / 4)) < 0.07;
    return stormy ? 0 : nightHours(night) * Math.min(1, 2.5 * uniform(keys.cloud, night));
  });
  const nights = lotteryOf(usable, 1 << 16);
  const [firstSlots, slotCounts] = [new Uint32Array(NIGHTS), new Uint32Array(NIGHTS)];
  nights.forEach((night, slot) => {
    if (slotCounts[night]++ === 0) firstSlots[night] = slot;
  });
  return { nights, firstSlots, slotCounts };
});

/** `progress` runs from 0 to 1 over the whole log. */
function startOf({ nights, firstSlots, slotCounts }: Calendar, progress: number): number {
  const night = pick(nights, progress);
  const throughNight = (progress * nights.length - firstSlots[night]) / slotCounts[night];
  const hours = MIDNIGHT_HOURS + (throughNight - 0.5) * nightHours(night);
  return Math.round(FIRST_NIGHT_SECONDS + night * 86_400 + hours * 3600);
}

/** The right ascension overhead: the local sidereal time, in degrees. */
function meridianDeg(unixSeconds: number): number {
  const daysSince2000 = unixSeconds / 86_400 - 10_957.5;
  const turns = (280.4606 + 360.98564737 * daysSince2000 + PARANAL.lonDeg) / 360;
  return 360 * (turns - Math.floor(turns));
}

/** Infinite below the horizon. */
function airmassOf(hourAngleDeg: number, decDeg: number): number {
  const [lat, dec] = [PARANAL.latDeg * RAD_PER_DEG, decDeg * RAD_PER_DEG];
  const sinAltitude =
    Math.sin(lat) * Math.sin(dec) +
    Math.cos(lat) * Math.cos(dec) * Math.cos(hourAngleDeg * RAD_PER_DEG);
  return 1 / Math.max(0, sinAltitude);
}

/** One of the instrument's favourite fields if it is high enough, or else anywhere that is. */
function pointingOf(instrument: Instrument, seconds: number, key: number, n: number): Pointing {
  const meridian = meridianDeg(seconds);
  for (let tries = 0; ; tries++, key += 4) {
    const field = tries < 2 ? pick(instrument.favourites, uniform(key, n)) : undefined;
    const decDeg = field
      ? field.decDeg + field.spreadDeg * gaussian(key + 1, n)
      : Math.asin(2 * uniform(key + 1, n) - 1) / RAD_PER_DEG;
    const raDeg = field
      ? field.raDeg +
        (field.spreadDeg * gaussian(key + 2, n)) / Math.cos(field.decDeg * RAD_PER_DEG)
      : meridian + 30 * gaussian(key + 2, n);
    const airmass = airmassOf(meridian - raDeg, decDeg);
    if (airmass < HIGHEST_AIRMASS) {
      const name = field?.name ?? `Field ${1 + Math.floor(9999 * uniform(key + 3, n))}`;
      return { name, raDeg: wrapLongitude(raDeg), decDeg, airmass };
    }
  }
}

const PROGRAMMES = 600;

/** A function that gives any template of a log of `count`. They are in order of time. */
export function scheduleOf(seed: number, count: number): (number: number) => Template {
  const calendar = calendarOf(seed);
  const keys = keysOf(seed, 'instrument', 'kind', 'pointing', 'exposure', 'programme', 'gap');
  return (number) => {
    const progress = (number + 0.5) / count;
    const startSeconds = startOf(calendar, progress);
    const drawn = INSTRUMENTS[pick(instrumentLottery, uniform(keys.instrument, number))];
    const instrument = drawn.since <= progress ? drawn : INSTRUMENTS[0];
    const [category, type] = KINDS[pick(kindLottery, uniform(keys.kind, number))];
    const gap = uniform(keys.gap, number);
    const onSky = gap > 0.015 && !DOME_CLOSED.includes(type);
    const usual = category === 'SCIENCE' ? instrument.exposureSeconds : 5;
    const factor = pick([0.25, 0.5, 1, 1, 1.5, 2], uniform(keys.exposure, number));
    return {
      number,
      startSeconds,
      instrument,
      category,
      type,
      pointing: onSky ? pointingOf(instrument, startSeconds, keys.pointing, number) : null,
      exposureSeconds: type === 'BIAS' ? 0 : usual * factor,
      programme: Math.floor(PROGRAMMES * progress + 50 * uniform(keys.programme, number) ** 2),
      startIsLogged: gap < 0.98,
    };
  };
}
