/** What the simulated observatory has and likes to look at. */

export interface Target {
  name: string;
  raDeg: number;
  decDeg: number;
  /** How far from the centre its pointings scatter. */
  spreadDeg: number;
}

function target(name: string, raDeg: number, decDeg: number, spreadDeg: number): Target {
  return { name, raDeg, decDeg, spreadDeg };
}

const GALACTIC_CENTRE = target('Galactic Centre', 266.42, -29.01, 0.3);
const BULGE = target('Bulge', 270.9, -30.03, 5);
const LMC = target('LMC', 80.89, -69.76, 2.5);
const SMC = target('SMC', 13.19, -72.83, 1.2);
const ORION = target('Orion', 83.82, -5.39, 3);
const CARINA = target('Carina', 161.26, -59.68, 3);
const OPHIUCHUS = target('Ophiuchus', 246.79, -24.54, 4);
const OMEGA_CEN = target('Omega Cen', 201.7, -47.48, 0.3);
const COSMOS = target('COSMOS', 150.12, 2.21, 0.6);
const DEEP_FIELD = target('CDFS', 53.12, -27.81, 0.3);
const FORNAX = target('Fornax', 54.62, -35.45, 1.5);
const VIRGO = target('Virgo', 187.7, 12.39, 3);
const SCULPTOR = target('Sculptor', 15.04, -33.71, 2);
const AQUARIUS = target('SSA22', 334.4, 0.25, 1);

export interface Instrument {
  name: string;
  /** Its share of the observations, relative to the others. */
  weight: number;
  /** How far through the log, from 0 to 1, it is first used. */
  since: number;
  nature: 'IMAGE' | 'SPECTRUM' | 'ECHELLE' | 'IFU';
  filter: string;
  bandNm: [number, number];
  exposureSeconds: number;
  favourites: Target[];
}

// prettier-ignore
const TABLE: [string, number, number, Instrument['nature'], string, number, number, number, Target[]][] = [
  ['FORS2', 5, 0, 'SPECTRUM', 'GG435', 435, 1100, 600, [DEEP_FIELD, COSMOS, VIRGO, SCULPTOR, AQUARIUS]],
  ['UVES', 4, 0, 'ECHELLE', 'SHP700', 420, 680, 900, [BULGE, OMEGA_CEN, SMC, CARINA, ORION]],
  ['VIRCAM', 7, 0, 'IMAGE', 'Ks', 1990, 2310, 10, [BULGE, LMC, SMC, CARINA, COSMOS]],
  ['HAWKI', 3, 0, 'IMAGE', 'H', 1480, 1780, 20, [GALACTIC_CENTRE, ORION, DEEP_FIELD, CARINA]],
  ['XSHOOTER', 4, 0, 'ECHELLE', 'FREE', 300, 2480, 480, [OPHIUCHUS, ORION, LMC, COSMOS]],
  ['MUSE', 4, 0.3, 'IFU', 'Blue', 480, 930, 700, [DEEP_FIELD, FORNAX, VIRGO, OMEGA_CEN, AQUARIUS]],
  ['SPHERE', 3, 0.5, 'IMAGE', 'B_H', 1480, 1770, 32, [OPHIUCHUS, ORION, GALACTIC_CENTRE]],
];

export const INSTRUMENTS: Instrument[] = TABLE.map(
  ([name, weight, since, nature, filter, minNm, maxNm, exposureSeconds, favourites]) => ({
    name,
    weight,
    since,
    nature,
    filter,
    bandNm: [minNm, maxNm],
    exposureSeconds,
    favourites,
  }),
);

/** A programme's title takes one phrase from each list. */
export const TITLE_PHRASES = [
  'A census of|Probing|The origin of|A deep survey of|Weighing|Monitoring|The chemistry of|Mapping',
  'young stars|dwarf galaxies|black holes|star clusters|dark matter|giant planets|supernova remnants|' +
    'variable stars|dusty discs|quasars|metal-poor stars',
  'in the Local Group|at high redshift|in the southern sky|across cosmic time|in dense environments|' +
    'in the near infrared|at high resolution',
].map((phrases) => phrases.split('|'));
