/** What the keywords of the FITS World Coordinate System say of a table's columns. */
import { type PixelProjection, ZENITHAL_CODES } from '../../sky/zenithal';
import type { Declared, DeclaredSystem } from '../../table/declared';
import type { Field } from '../../table/field';
import { firstYear, type FrameKeywords, frameKeywordsOf, systemOfLevels } from '../frame-keywords';
import { systemNamed } from '../named-system';
import { firstNumber, firstText, type Header } from './header';

type Sky = NonNullable<Declared['sky']>;

function ofColumn(header: Header, n: number): FrameKeywords {
  const numbered = (...stems: string[]): string[] => stems.map((stem) => `${stem}${n}`);
  return {
    name: firstText(header, ...numbered('RADE', 'RADESYS', 'RADESY', 'TRADE')),
    equinox: firstYear(header, ...numbered('EQUI', 'EQUINOX', 'EQUINO', 'TEQUI')),
  };
}

/** What TCTYP says: `RA---TAN` is the longitude of the kind `RA`, projected by `TAN`. */
interface Axis {
  n: number;
  axis: 'lon' | 'lat';
  kind: string;
  code?: string;
}

function axisOf(header: Header, n: number): Axis | undefined {
  const type = firstText(header, `TCTYP${n}`)?.toUpperCase() ?? '';
  const [, name, letter, code] = /^(RA|DEC|([GESH])L(?:ON|AT))(?:-+(\w.*)?)?$/.exec(type) ?? [];
  if (!name) return undefined;
  return { n, axis: /RA|LON/.test(name) ? 'lon' : 'lat', kind: letter ?? 'RA', code };
}

function systemOfKind(kind: string, stated?: DeclaredSystem): DeclaredSystem | undefined {
  if (kind === 'G') return { frame: 'galactic' };
  if (kind === 'S') return { frame: 'supergalactic' };
  if (kind === 'H') return { unsupported: 'helioecliptic coordinates (HLON, HLAT)' };
  if (kind === 'RA' || (stated && 'unsupported' in stated)) return stated;
  return { frame: 'ecliptic', ...(stated?.equinox && { equinox: stated.equinox }) };
}

const DEGREES_IN = new Map([
  ['rad', 180 / Math.PI],
  ['arcmin', 1 / 60],
  ['arcsec', 1 / 3600],
  ['mas', 1 / 3_600_000],
]);

type Matrix = PixelProjection['degPerPixel'];

function turned([a, b, c, d]: Matrix, angleDeg: number): Matrix {
  if (angleDeg === 0) return [a, b, c, d];
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angleDeg * Math.PI) / 180));
  return [cos * a - sin * c, cos * b - sin * d, sin * a + cos * c, sin * b + cos * d];
}

function projectionOf(
  header: Header,
  code: PixelProjection['code'],
  lon: number,
  lat: number,
): PixelProjection {
  const value = (stem: string, n: number): number | undefined => firstNumber(header, `${stem}${n}`);
  const unitDeg = (n: number): number =>
    DEGREES_IN.get(firstText(header, `TCUNI${n}`)?.toLowerCase() ?? '') ?? 1;
  const cells = [lon, lat].flatMap((row) => [lon, lat].map((column) => [row, column]));
  const [cd, pc] = [
    ['TC', 'TCD'],
    ['TP', 'TPC'],
  ].map((stems) =>
    cells.map(([row, column]) =>
      firstNumber(header, ...stems.map((stem) => `${stem}${row}_${column}`)),
    ),
  );
  const [hasCd, hasPc] = [cd, pc].map((values) => values.some((one) => one !== undefined));
  const matrix = cells.map(([row, column], i) => {
    const scaled = (value('TCDLT', row) ?? 1) * (pc[i] ?? Number(row === column));
    return unitDeg(row) * (hasCd && !hasPc ? (cd[i] ?? 0) : scaled) + 0;
  }) as Matrix;
  const rotationDeg = hasCd || hasPc ? 0 : (value('TCROT', lat) ?? 0);
  const [lonDeg, latDeg] = [lon, lat].map((n) => unitDeg(n) * (value('TCRVL', n) ?? 0));
  const poleKeys = [`LONP${lon}`, `LONP${lat}`, `TV${lon}_3`, `TPV${lon}_3`, 'LONPOLE'];
  const poleDeg = firstNumber(header, ...poleKeys) ?? (latDeg >= 90 ? 0 : 180);
  return {
    code,
    centreDeg: [lonDeg, latDeg],
    centrePixel: [value('TCRPX', lon) ?? 0, value('TCRPX', lat) ?? 0],
    degPerPixel: turned(matrix, rotationDeg + 180 - poleDeg),
  };
}

/** Each projected longitude with the nearest latitude of its kind, a later one before an earlier. */
function pairsOf(axes: readonly Axis[]): [Axis, Axis][] {
  const lats = new Set(axes.filter(({ axis }) => axis === 'lat'));
  return axes.flatMap((lon): [Axis, Axis][] => {
    if (lon.axis !== 'lon' || !lon.code) return [];
    const distance = ({ n }: Axis): number => Math.abs(n - lon.n - 0.25);
    const [lat] = [...lats]
      .filter(({ kind, code }) => kind === lon.kind && code === lon.code)
      .sort((a, b) => distance(a) - distance(b));
    return lats.delete(lat) ? [[lon, lat]] : [];
  });
}

/** Whether a column with a projection holds pixels. Some catalogs give one to plain degrees. */
function holdsPixels(header: Header, n: number): boolean {
  const [value, pixel, step] = ['TCRVL', 'TCRPX', 'TCDLT'].map((stem) =>
    firstNumber(header, `${stem}${n}`),
  );
  const hasMatrix = [...header.values.keys()].some((key) =>
    new RegExp(`^T(CD?|PC?)${n}_\\d+$`).test(key),
  );
  return hasMatrix || (value ?? 0) !== (pixel ?? 0) || (step ?? 1) !== 1;
}

/** For each field, what its own keywords say. What the header says of all is `headerSystem`. */
export function skyOfColumns(
  headers: readonly Header[],
  fields: readonly Field[],
): (Sky | undefined)[] {
  const [header] = headers;
  const outer = headers.map(frameKeywordsOf);
  const axes = fields.map((_, index) => axisOf(header, index + 1));
  const skies = axes.map((axis, index): Sky | undefined => {
    const own = ofColumn(header, index + 1);
    const isOwn = systemNamed(own.name, own.equinox) !== undefined;
    const stated = isOwn || axis?.kind === 'E' ? systemOfLevels([own, ...outer]) : undefined;
    const system = axis ? systemOfKind(axis.kind, stated) : stated;
    return axis || system
      ? { ...(axis && { axis: axis.axis }), ...(system && { system }) }
      : undefined;
  });
  const pairs = pairsOf(axes.filter((axis) => axis !== undefined)).filter((pair) =>
    pair.some(({ n }) => holdsPixels(header, n)),
  );
  for (const [lon, lat] of pairs) {
    const code = ZENITHAL_CODES.find((one) => one === lon.code);
    const common: Sky = code
      ? {
          system: skies[lon.n - 1]?.system ?? systemOfLevels(outer) ?? { frame: 'icrs' },
          projection: projectionOf(header, code, lon.n, lat.n),
        }
      : { system: { unsupported: `pixels in the ${lon.code} projection` } };
    // Event lists may also lay the detector on the sky, but X and Y are corrected for its drift.
    if (pairs.length > 1 && /^x$/i.test(fields[lon.n - 1].name) && code) common.main = true;
    for (const { n, axis } of [lon, lat]) skies[n - 1] = { axis, ...common };
  }
  return skies;
}
