/** Sexagesimal angles with no separators, whose leading zeros are lost once they are numbers. */
import { statedUnit } from '../../../position/coordinate';
import { readName } from '../../../position/names';
import type { Field } from '../../../table/field';

const WHOLE = { lon: String.raw`(?:[01]\d|2[0-4])`, lat: String.raw`[+−-]?(?:[0-8]\d|90)` };

interface Packing {
  axis: 'lon' | 'lat';
  hasSeconds: boolean;
  isPadded: boolean;
}

function packingOf(field: Field, texts: string[]): Packing | undefined {
  if (field.sky?.unit || !/^[+−-]?\d{4}/.test(texts[0] ?? '')) return undefined;
  const name = readName(field.name);
  const { axis, family } = name.stem ?? {};
  if (!axis || axis === 'both' || family !== 'icrs' || name.isDerived) return undefined;
  if (!/^(hms|dms|hour)$/.test(statedUnit(field, name) ?? 'hms')) return undefined;
  const parts = [1, 2].find((count) => {
    // Seconds that were rounded up may read 60.
    const packed = new RegExp(String.raw`^${WHOLE[axis]}(?:[0-5]\d|60){${count}}(?:[.,]\d*)?$`);
    return texts.every((text) => packed.test(text));
  });
  const isPadded = texts.some((text) => /^[+−-]?0/.test(text));
  return parts ? { axis, hasSeconds: parts === 2, isPadded } : undefined;
}

/** Declares what the digits of each right ascension and declination show. `texts` are their sampled cells. */
export function withPackedAngles(fields: Field[], texts: string[][]): Field[] {
  const packings = fields.map((field, i) => packingOf(field, texts[i]));
  return fields.map((field, i): Field => {
    const own = packings[i];
    if (!own) return field;
    const isPaired = packings.some(
      (other) => other && other.axis !== own.axis && (own.isPadded || other.isPadded),
    );
    // Four digits alone could be anything.
    if (!isPaired && !(own.hasSeconds && own.isPadded)) return field;
    return { ...field, sky: { ...field.sky, unit: own.hasSeconds ? 'packed' : 'hhmm' } };
  });
}
