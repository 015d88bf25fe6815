import { z } from 'zod';
import type { Points } from '../../../engine/analyses/points';
import type { PointLayer } from '../../../engine/figure/layers';
import type { Field } from '../../../engine/table/field';

/** How single objects are drawn. A null column was turned off; a missing one is guessed. */
export const objectsView = z.object({
  objects: z.enum(['zoomed', 'always', 'never']).default('zoomed'),
  colour: z.string().optional(),
  size: z.string().nullish(),
  label: z.string().nullish(),
});

export type ObjectsView = z.output<typeof objectsView>;

const NAME =
  /^(pl_|p_|kepoi_|source_|obj_?)?(name|nombre|nom)$|^(main_id|identifier|object|target|designation)$/i;

export function isMagnitude({ name, unit, type }: Field): boolean {
  return (
    type !== 'text' && type !== 'list' && (unit === 'mag' || /mag$|^mag(nitude)?$/i.test(name))
  );
}

/** The columns that name, colour and size the objects of a table. */
export function objectColumns(
  fields: readonly Field[],
  view: Partial<ObjectsView>,
): Partial<Record<'colour' | 'size' | 'label', Field>> {
  const named = (
    name: string | null | undefined,
    guess?: (field: Field) => boolean,
  ): Field | undefined =>
    fields.find((field) => (name === undefined ? guess?.(field) : field.name === name));
  return {
    colour: named(view.colour),
    size: named(view.size, (field) => isMagnitude(field) && /mag/i.test(field.name)),
    label: named(view.label, ({ name, type }) => type === 'text' && NAME.test(name)),
  };
}

export function pointLayer(
  id: string,
  { points, frame }: Points,
  { colour, size, label }: ReturnType<typeof objectColumns>,
): PointLayer {
  // A smaller magnitude is a brighter object, and so a larger dot.
  const sign = size && isMagnitude(size) ? -1 : 1;
  return {
    id,
    frame,
    lonDeg: points.map((point) => point.lonDeg),
    latDeg: points.map((point) => point.latDeg),
    colour: colour && {
      values: points.map((point) => point.colour),
      label: colour.name,
      unit: colour.unit,
    },
    size: size && points.map((point) => sign * point.size),
    labels: label && points.map((point) => point.label),
  };
}
