/** Enough of the FITS, VOUnits and CDS ways of writing a unit to tell whether two measure the same thing. */

/** A multiple of a product of base units, each to a power. */
interface Measure {
  factor: number;
  powers: Record<string, number>;
}

const PREFIXES: Record<string, number> = {
  ...{ f: 1e-15, p: 1e-12, n: 1e-9, u: 1e-6, µ: 1e-6, μ: 1e-6, m: 1e-3, c: 1e-2 },
  ...{ k: 1e3, M: 1e6, G: 1e9, T: 1e12, P: 1e15 },
};

const ENERGY = { g: 1, m: 2, s: -2 };
const AU_METRES = 149_597_870_700;
const PER_DEG = 180 / Math.PI;

/** The names of a unit, and its size in base units. The first list takes prefixes. */
type Definition = [names: string, factor: number, powers: Measure['powers']];

const PREFIXED: Definition[] = [
  ['m', 1, { m: 1 }],
  ['pc', AU_METRES * 3600 * PER_DEG, { m: 1 }],
  ['lyr', 9_460_730_472_580_800, { m: 1 }],
  ['s', 1, { s: 1 }],
  ['yr', 31_557_600, { s: 1 }],
  ['Hz', 1, { s: -1 }],
  ['g', 1, { g: 1 }],
  ['rad', PER_DEG, { deg: 1 }],
  ['as arcsec', 1 / 3600, { deg: 1 }],
  ['J', 1e3, ENERGY],
  ['eV', 1.602176634e-16, ENERGY],
  ['W', 1e3, { ...ENERGY, s: -3 }],
  ['Jy', 1e-23, { g: 1, s: -2 }],
  ['K', 1, { K: 1 }],
  ['mag', 1, { mag: 1 }],
];

const PLAIN: Definition[] = [
  ['deg degree degrees Degree Degrees DEG °', 1, { deg: 1 }],
  ['radian radians', PER_DEG, { deg: 1 }],
  ['arcmin', 1 / 60, { deg: 1 }],
  ['sr', PER_DEG ** 2, { deg: 2 }],
  ['sec second seconds', 1, { s: 1 }],
  ['min', 60, { s: 1 }],
  ['h hr hour hours', 3600, { s: 1 }],
  ['d day days', 86_400, { s: 1 }],
  ['a year years', 31_557_600, { s: 1 }],
  ['AU au', AU_METRES, { m: 1 }],
  ['Angstrom angstrom AA Å', 1e-10, { m: 1 }],
  ['micron', 1e-6, { m: 1 }],
  ['solRad Rsun R_sun', 695_700_000, { m: 1 }],
  ['jupiterRad Rjup R_jup', 71_492_000, { m: 1 }],
  ['earthRad Rearth R_earth Rgeo', 6_378_100, { m: 1 }],
  ['solMass Msun M_sun', 1.988409870698051e33, { g: 1 }],
  ['jupiterMass Mjup M_jup', 1.89812459733605e30, { g: 1 }],
  ['earthMass Mearth M_earth Mgeo', 5.972167867791379e27, { g: 1 }],
  ['solLum Lsun L_sun', 3.828e29, { ...ENERGY, s: -3 }],
  ['erg', 1e-4, ENERGY],
  ['ct count counts', 1, { count: 1 }],
  ['ph photon photons', 1, { photon: 1 }],
  ['pix pixel pixels', 1, { pixel: 1 }],
];

const spelled = (definitions: Definition[], prefix = '', scale = 1): [string, Measure][] =>
  definitions.flatMap(([names, factor, powers]) =>
    names
      .split(' ')
      .map((name): [string, Measure] => [prefix + name, { factor: scale * factor, powers }]),
  );

const KNOWN = new Map([
  ...Object.entries(PREFIXES).flatMap(([prefix, scale]) => spelled(PREFIXED, prefix, scale)),
  ...spelled([...PREFIXED, ...PLAIN]),
]);

const POWER = String.raw`(?:\*\*|\^)?(?:\(([+-]?\d+)\)|([+-]?\d+))`;
const SCALE = /^(?:10(?:\*\*|\^|(?=[+-]))\(?([+-]?\d+)\)?|(\d+(?:\.\d+)?(?:e[+-]?\d+)?))/i;
const TERM = new RegExp(String.raw`[ .*]*(/)? *(?:([\p{L}_°]+)|\(([^()]+)\))(?:${POWER})?`, 'uy');

/** Undefined for what is no product of powers, such as log(cm/s2) or h:m:s. */
function parse(text: string): Measure | undefined {
  if (/\p{L}\(/u.test(text)) return undefined;
  const [scale = '', exponent, plain] = SCALE.exec(text) ?? [];
  const whole: Measure = { factor: Number(exponent ? `1e${exponent}` : (plain ?? 1)), powers: {} };
  for (let at = scale.length; at < text.length;) {
    TERM.lastIndex = at;
    const [found, slash, name, group, inBrackets, bare] = TERM.exec(text) ?? [];
    if (!found) return undefined;
    at += found.length;
    // An unknown name, such as beam, is a base unit of its own.
    const part = name
      ? (KNOWN.get(name) ?? { factor: 1, powers: { [`"${name}"`]: 1 } })
      : parse(group);
    if (!part) return undefined;
    const power = (slash ? -1 : 1) * Number(inBrackets ?? bare ?? 1);
    whole.factor *= part.factor ** power;
    for (const [base, own] of Object.entries(part.powers))
      whole.powers[base] = (whole.powers[base] ?? 0) + own * power;
  }
  return whole;
}

/** What values in `from` are multiplied by to be in `to`. Undefined if the two measure different things. */
export function unitFactor(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const [a, b] = [parse(from.trim()), parse(to.trim())];
  if (!a || !b) return undefined;
  const bases = Object.keys({ ...a.powers, ...b.powers });
  if (bases.some((base) => (a.powers[base] ?? 0) !== (b.powers[base] ?? 0))) return undefined;
  const factor = a.factor / b.factor;
  // A factor such as 1000 must not come out as 999.9999999999999.
  const round = Number(factor.toPrecision(8));
  const exact = Math.abs(round / factor - 1) < 1e-14 ? round : factor;
  return exact > 0 && exact < Infinity ? exact : undefined;
}
