import { analysis } from '../../../engine/analyses/tomography';
import { quoteName } from '../../../engine/expression/quote';
import { type Field, isFloat, isNumeric } from '../../../engine/table/field';
import { useMapFrame } from '../../views/sky/use-map-frame';
import { useDoc } from '../../workspace/state/doc';
import type { Description } from '../../workspace/state/store';
import { useParams } from '../../workspace/state/use-params';

export const ID = 'tomography';

const MAX_TRIED = 5;
const DEPTHS = [
  /^(z|redshift|z_?(spec|phot|best|cmb|helio)|(spec|photo)_?z)$/i,
  /redshift/i,
  /^(sy_|st_)?dist|^(plx|parallax)$/i,
  /mag/i,
];

/** The columns that best stand for depth: a redshift, a distance, a magnitude, or any measurement. */
export function likelyDepths({ fields, position }: Description): string[] {
  const numeric = fields.filter(
    ({ name, type }) => isNumeric(type) && name !== position?.lon && name !== position?.lat,
  );
  const named = DEPTHS.flatMap((pattern) =>
    numeric.filter(({ name, ucd }) => pattern.test(name) || pattern.test(ucd ?? '')),
  );
  const all = [...named, ...numeric.filter(({ type }) => isFloat(type)), ...numeric];
  return [...new Set(all.map(({ name }) => name))].slice(0, MAX_TRIED);
}

type Slicing = ReturnType<typeof useParams<typeof analysis.params, { column: string } | null>>;

/** The tomography in the recipe, which the panel and the maps share. */
export function useSlicing(): Slicing {
  const depth = likelyDepths(useDoc((doc) => doc.description)).at(0);
  const frame = useMapFrame();
  return useParams(ID, analysis, depth ? { column: depth, frame } : null);
}

export function smeared(value: string, sigma: number, fields: readonly Field[]): string {
  const z = fields.some(({ name }) => name === value) ? quoteName(value) : `(${value})`;
  return `${z} + ${sigma} * (1 + ${z}) * gaussian()`;
}

/** Undoes `smeared`, so that the recipe holds nothing but an ordinary expression. */
export function unsmeared(
  column: string,
  fields: readonly Field[],
): { value: string; sigma?: number } {
  const [, z, sigma] =
    /^(.{1,500}) \+ (\d[\d.e-]*) \* \(1 \+ \1\) \* gaussian\(\)$/.exec(column) ?? [];
  if (z === undefined) return { value: column };
  const value =
    fields.find(({ name }) => quoteName(name) === z)?.name ?? z.replace(/^\((.*)\)$/, '$1');
  return smeared(value, Number(sigma), fields) === column
    ? { value, sigma: Number(sigma) }
    : { value: column };
}
