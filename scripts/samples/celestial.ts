/** Stars, deep-sky objects and constellations from the GeoJSON files of d3-celestial. */
import { celestialFile } from './packages';

type Point = [lonDeg: number, latDeg: number];

interface Feature<Coordinates> {
  id: string;
  properties: Record<string, string>;
  geometry: { coordinates: Coordinates };
}

function featuresOf<Coordinates = Point>(name: string): Feature<Coordinates>[] {
  return JSON.parse(celestialFile(`data/${name}.json`)).features;
}

function namesOf(name: string): Record<string, Record<string, string> | undefined> {
  return JSON.parse(celestialFile(`data/${name}.json`));
}

/** GeoJSON has longitudes from -180 to 180. */
function onSky([lonDeg, latDeg]: Point): Point {
  return [Number(((lonDeg + 360) % 360).toFixed(5)), latDeg];
}

export function stars(): object[] {
  const names = namesOf('starnames');
  return featuresOf('stars.14').map(({ id, properties, geometry }) => {
    const [ra, dec] = onSky(geometry.coordinates);
    const { name, bayer, flam, c: constellation } = names[id] ?? {};
    const designation = (bayer || flam) && `${bayer || flam} ${constellation}`;
    return {
      hip: id,
      name: name || designation,
      ra,
      dec,
      vmag: properties.mag,
      b_v: properties.bv,
    };
  });
}

const OBJECT_TYPES: Record<string, string> = {
  gg: 'galaxy cluster',
  g: 'galaxy',
  s: 'spiral galaxy',
  s0: 'lenticular galaxy',
  sd: 'dwarf spheroidal galaxy',
  i: 'irregular galaxy',
  e: 'elliptical galaxy',
  oc: 'open cluster',
  gc: 'globular cluster',
  dn: 'dark nebula',
  bn: 'bright nebula',
  sfr: 'star-forming region',
  rn: 'reflection nebula',
  en: 'emission nebula',
  pn: 'planetary nebula',
  snr: 'supernova remnant',
};

function hundredths(value: number): number | undefined {
  return Number.isFinite(value) ? Number(value.toFixed(2)) : undefined;
}

export function deepSkyObjects(): object[] {
  const names = namesOf('dsonames');
  const objects = featuresOf('dsos.14').filter(
    (one) => Math.abs(one.geometry.coordinates[1]) <= 90,
  );
  return objects.map(({ id, properties: { desig, type, mag, dim }, geometry }) => {
    const [ra, dec] = onSky(geometry.coordinates);
    // Large numbers stand for no magnitude, and a dark nebula has its opacity class there.
    const hasMagnitude = Number(mag) < 30 && type !== 'dn';
    return {
      name: desig,
      common_name: names[id]?.name,
      type: OBJECT_TYPES[type],
      ra,
      dec,
      mag: hasMagnitude ? hundredths(parseFloat(mag)) : undefined,
      size_arcmin: hundredths(parseFloat(dim)),
    };
  });
}

/** The two files list the constellations in the same order, with Serpens as two. */
export function constellations(): object[] {
  const figures = featuresOf<Point[][]>('constellations.lines');
  return featuresOf('constellations').map(({ id, properties, geometry }, index) => {
    if (figures[index].id !== id) throw new Error(`The lines of ${id} are out of order.`);
    return {
      name: properties.name,
      lines: figures[index].geometry.coordinates.map((line) => line.map(onSky)),
      label: onSky(geometry.coordinates),
    };
  });
}
