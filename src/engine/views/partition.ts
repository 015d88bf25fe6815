import { range, sum } from 'd3-array';
import { z } from 'zod';
import { analysis } from '../analyses/partition';
import type { Partitioning } from '../analyses/partition/slot-plan';
import { labelsSchema } from '../figure/labels';
import { defaultTarget } from '../partitioned/defaults';
import { pixelSchema, rectangleSchema, weekSchema } from '../partitioned/partitions';
import { heldRows, type StoredTable } from '../table/stored';
import { areasOf, areasScene, areasSchema, tilingOf } from './partition/areas';
import { calendarOf, calendarScene, calendarSchema, MAX_YEARS } from './partition/calendar';
import { cutJob } from './partition/job';
import { cutMessages } from './partition/messages';
import { skyStyleOf, USUAL_SKY } from './shared/small-sky';
import { defineView } from './shared/view-kind';

/** The rows of a table that was stored whole, if each is such a record. */
function recordsOf<Row>(table: StoredTable, schema: z.ZodType<Row>): Row[] | undefined {
  const records = range(heldRows(table)).map((row) =>
    Object.fromEntries(table.columns.map(({ name, cells }) => [name, cells[row]])),
  );
  return z.array(schema).length(table.rows).safeParse(records).data;
}

/** Partitions of the sky as areas above a histogram of their sizes, and weeks as a calendar. */
export const view = defineView({
  analysis,
  look: labelsSchema,
  data: z.union([areasSchema, calendarSchema]),
  needs: skyStyleOf,
  async gather({ params }, { source }) {
    const cut = (await source.run(analysis, cutJob(params))) as Partitioning;
    const sky = skyStyleOf(source.sheet);
    return cut.by === 'week'
      ? calendarOf(cut.partitions, cut.unplaced, sky.palette)
      : areasOf(cut, sky);
  },
  fromTable(table, { params }) {
    const weeks = params.by === 'week' && recordsOf(table, weekSchema);
    if (weeks) return calendarOf(weeks, 0, USUAL_SKY.palette);
    const partitions = recordsOf(table, z.union([rectangleSchema, pixelSchema]));
    const given = analysis.params.safeParse(params).data;
    if (!partitions || !given) return undefined;
    const target = given.target ?? defaultTarget(sum(partitions, ({ count }) => count));
    return areasOf({ partitions, target, unplaced: 0 }, USUAL_SKY);
  },
  scene: (data, { look }, canvas) =>
    'weeks' in data ? calendarScene(data, look, canvas) : areasScene(data, look, canvas),
  title: ({ params }, language) =>
    cutMessages[language].titles[params.by === 'week' ? 'week' : 'sky'],
  remarks(data, _view, language) {
    const words = cutMessages[language];
    const unplaced = words.unplaced['weeks' in data ? 'week' : 'sky'];
    return [
      'weeks' in data && data.isCut && words.lastYears(MAX_YEARS),
      'areas' in data && data.areas.length < sum(data.sizes.counts) && words.tooMany,
      data.unplaced > 0 && unplaced(data.unplaced.toLocaleString(language)),
    ].filter((remark) => remark !== false);
  },
  aspect: (data) => ('weeks' in data ? 2 : 1.3),
  onSky(data, _view, { language }) {
    if ('weeks' in data || data.areas.length === 0) return {};
    const { shapes, shapeLegend } = tilingOf(data, language);
    return { shapes, shapeLegend, dimMap: true };
  },
});
