import { z } from 'zod';
import type { Legend } from './colour-scale';
import type { Key } from './legend';
import type { Mark } from './scene';

/** The part of every view's look that the user writes. What is left out comes from the data. */
export const labelsSchema = z.object({
  title: z.string().optional(),
  xLabel: z.string().optional(),
  yLabel: z.string().optional(),
  hideLegend: z.boolean().optional(),
  /** What to call an entry of the legend or a colour bar, by its usual name. */
  legendNames: z.record(z.string(), z.string()).optional(),
});

export type Labels = z.output<typeof labelsSchema>;

/** Laid over a look, it brings back the usual labels. */
export const NO_LABELS: Labels = Object.fromEntries(
  Object.keys(labelsSchema.shape).map((name) => [name, undefined]),
);

/** The texts of a scene that the user may rewrite. */
export function editableIn(marks: Mark[]): Record<'xLabel' | 'yLabel' | 'legend', string[]> {
  const flat = (mark: Mark): Mark[] => (mark.kind === 'group' ? mark.marks.flatMap(flat) : [mark]);
  const found = marks
    .flatMap(flat)
    .flatMap((mark) => (mark.kind === 'text' && mark.editable) || []);
  const texts = (wanted: string): string[] => [
    ...new Set(found.filter(({ part }) => part === wanted).map(({ text }) => text)),
  ];
  return { xLabel: texts('xLabel'), yLabel: texts('yLabel'), legend: texts('legend') };
}

/** Keys or colour bars under the names that the user gave them. An empty name leaves one out. */
export function renamed<Entry extends Key | Legend>(entries: Entry[], labels: Labels): Entry[] {
  const { hideLegend, legendNames = {} } = labels;
  if (hideLegend) return [];
  return entries.flatMap((entry) => {
    if (!Object.hasOwn(legendNames, entry.label)) return [entry];
    const label = legendNames[entry.label];
    return label === '' ? [] : [{ ...entry, label, unit: undefined }];
  });
}
