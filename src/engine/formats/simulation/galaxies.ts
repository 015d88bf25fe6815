import { fillUniform, uniform } from '../../random';
import { rotationMatrix } from '../../sky/frames';
import { DEG_PER_RAD } from '../../sky/vector';
import { type Column, floatColumn, intColumn } from '../../table/column';
import { type CosmicWeb, cosmicWeb, surveyRedshift } from './cosmic-web';
import { keepLast, keysOf, pick, type Simulation, type Stretch } from './simulation';

const GALACTIC_CENTRE = rotationMatrix('icrs', 'galactic').slice(0, 3);
const GALACTIC_POLE = rotationMatrix('icrs', 'galactic').slice(6);

/** The shares of galaxies in clusters and in filaments. The rest lie anywhere. */
const IN_CLUSTERS = 0.07;
const IN_FILAMENTS = 0.63;

const webOf = keepLast(cosmicWeb);

/** A bell curve, at a fraction of the cost of `gaussian`: close to the logistic, within ±4. */
function scatter(draw: number): number {
  const centred = 2 * draw - 1;
  return centred / (1.05 - 0.8 * centred * centred);
}

function placeAnywhere(place: Float64Array, draws: Float64Array): void {
  const z = surveyRedshift(draws[1], draws[2]);
  const sinDec = 2 * draws[3] - 1;
  const ra = 2 * Math.PI * draws[4];
  const across = z * Math.sqrt(1 - sinDec * sinDec);
  place[0] = across * Math.cos(ra);
  place[1] = across * Math.sin(ra);
  place[2] = z * sinDec;
}

/** Writes a position into `place`, and tells whether it is in a cluster. */
function placeGalaxy(place: Float64Array, web: CosmicWeb, draws: Float64Array): boolean {
  const habitat = draws[0];
  if (habitat > IN_CLUSTERS + IN_FILAMENTS) {
    placeAnywhere(place, draws);
    return false;
  }
  const { from, along, bend } = web.filaments[pick(web.lottery, draws[1])];
  const inCluster = habitat < IN_CLUSTERS;
  const t = inCluster ? 0 : draws[2];
  // A mix of widths gives a dense core with a faint envelope.
  const width = 0.0012 + 0.007 * draws[3];
  for (let axis = 0; axis < 3; axis++) {
    const centre = from[axis] + t * (along[axis] + (1 - t) * bend[axis]);
    place[axis] = centre + width * scatter(draws[4 + axis]);
  }
  return inCluster;
}

function dot(place: Float64Array, direction: number[]): number {
  return place[0] * direction[0] + place[1] * direction[1] + place[2] * direction[2];
}

/** The chance of being seen through the Milky Way, whose dust is thickest towards its centre. */
function visibility(place: Float64Array, z: number): number {
  const bulge = Math.max(0, dot(place, GALACTIC_CENTRE) / z);
  const height = dot(place, GALACTIC_POLE) / z / (0.085 + 0.09 * bulge * bulge * bulge);
  const clearness = height * height * height * height;
  return clearness / (1 + clearness);
}

interface Survey {
  /** Three Cartesian coordinates for each galaxy. */
  places: Float64Array;
  redshifts: Float64Array;
  inCluster: Uint8Array;
}

function surveyOf({ seed, start, end }: Stretch): Survey {
  const web = webOf(seed);
  const { galaxy } = keysOf(seed, 'galaxy');
  const places = new Float64Array(3 * (end - start));
  const redshifts = new Float64Array(end - start);
  const inCluster = new Uint8Array(end - start);
  const place = new Float64Array(3);
  const draws = new Float64Array(8);
  for (let row = start, i = 0; row < end; row++, i++) {
    // A galaxy that the dust hides is drawn again.
    let key = galaxy;
    do {
      fillUniform(draws, key++, row);
      inCluster[i] = +placeGalaxy(place, web, draws);
      redshifts[i] = Math.sqrt(place[0] * place[0] + place[1] * place[1] + place[2] * place[2]);
    } while (draws[7] > visibility(place, redshifts[i]));
    for (let axis = 0; axis < 3; axis++) places[3 * i + axis] = place[axis];
  }
  return { places, redshifts, inCluster };
}

/** Rounded as a catalog would print them. */
function measured(rows: number, decimals: number, valueAt: (i: number) => number): Column {
  const scale = 10 ** decimals;
  const values = new Float64Array(rows);
  for (let i = 0; i < rows; i++) values[i] = Math.floor(valueAt(i) * scale) / scale;
  return floatColumn(values);
}

function generate(stretch: Stretch, indexes: number[]): Column[] {
  const { seed, start, end } = stretch;
  const rows = end - start;
  const ids = (): Column => intColumn(new Int32Array(rows).map((_, i) => start + i + 1));
  if (indexes.every((index) => index === 0)) return indexes.map(ids);
  const { places, redshifts, inCluster } = surveyOf(stretch);
  const keys = keysOf(seed, 'brightness', 'kind', 'tint', 'noise');

  const ra = (i: number): number =>
    180 + DEG_PER_RAD * Math.atan2(-places[3 * i + 1], -places[3 * i]);
  const dec = (i: number): number => DEG_PER_RAD * Math.asin(places[3 * i + 2] / redshifts[i]);
  // Counts climb to the survey's limit, and the farther galaxies crowd closer to it.
  const mag = (i: number): number => {
    const draws = uniform(keys.brightness, start + i) * uniform(keys.noise, start + i);
    return 21.5 + Math.log(draws) / (1 + 3 * redshifts[i]);
  };
  // A narrow red sequence, commonest in clusters, and a broad blue cloud.
  const colour = (i: number): number => {
    const isRed = uniform(keys.kind, start + i) < (inCluster[i] ? 0.85 : 0.35);
    const tint = scatter(uniform(keys.tint, start + i));
    const reddening = redshifts[i] / (0.4 + redshifts[i]);
    return isRed ? 0.75 + 1.5 * reddening + 0.04 * tint : 0.35 + 0.8 * reddening + 0.08 * tint;
  };
  const makers = [
    ids,
    () => measured(rows, 6, ra),
    () => measured(rows, 6, dec),
    () => measured(rows, 5, (i) => redshifts[i]),
    () => measured(rows, 3, mag),
    () => measured(rows, 3, colour),
  ];
  return indexes.map((index) => makers[index]());
}

export const galaxies: Simulation = {
  subject: 'galaxy survey',
  fields: [
    { name: 'id', type: 'int32', ucd: 'meta.id;meta.main' },
    { name: 'ra', type: 'float64', unit: 'deg', ucd: 'pos.eq.ra;meta.main' },
    { name: 'dec', type: 'float64', unit: 'deg', ucd: 'pos.eq.dec;meta.main' },
    { name: 'z', type: 'float64', ucd: 'src.redshift', description: 'Redshift' },
    { name: 'mag', type: 'float64', unit: 'mag', ucd: 'phot.mag', description: 'r magnitude' },
    { name: 'colour', type: 'float64', unit: 'mag', ucd: 'phot.color', description: 'g - r' },
  ],
  generate,
};
