/** `skysift plot`: a figure of one value, or of one against another. */
import { Command, Option } from 'commander';
import { z } from 'zod';
import { analysis as profileAnalysis, type Profile } from '../engine/analyses/profile';
import { MAX_BINS } from '../engine/analyses/shared/bins';
import { PALETTES, SCALES } from '../engine/figure/sky-view';
import type { View } from '../engine/recipe/recipe';
import { newSheet } from '../engine/recipe/sheet';
import { isNumeric, isTime } from '../engine/table/field';
import { HEIGHTS } from '../engine/views/hist/data';
import { MAX_FUNCTIONS, MAX_LABELS, USUAL_BEST } from '../engine/views/scatter/look';
import { fieldIn } from '../engine/views/shared/colour-by';
import { firstPlotAxis, firstBins } from '../engine/views/shared/first-axis';
import type { Source } from '../engine/views/shared/source';
import { execute } from './execute';
import { type FigureFlags, figureFlagsOf, figureOptions } from './figure-options';
import { checkFlags, flagOf, optionsOf } from './flags';
import { isFigurePath } from './output';
import { type TableFlags, tableOptions, withFlags } from './table-options';
import { UsageError } from './usage';

/** The page draws a `group` whose id starts so as category bars. */
const BARS_ID = 'bars-1';
const USUAL_BARS = 12;
const LAYER_ID = 'layer';

const text = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(description);
const number = (description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().optional().describe(description);
const toggle = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

const common = z.object({
  x: z.string().describe('a column or an expression'),
  y: text('another, to plot against it (a histogram of x, or bars for text)'),
  xLabel: text('the label of the x axis (its name and unit)'),
  yLabel: text('the label of the y axis'),
});

const xAxis = z.object({
  xMin: number('the low end of x'),
  xMax: number('the high end of x'),
  xLog: toggle('make x logarithmic'),
  xFlip: toggle('run x from right to left'),
  yLog: toggle('make y logarithmic'),
});

const yAxis = z.object({
  yMin: number('the low end of y'),
  yMax: number('the high end of y'),
  yFlip: toggle('run y from the top down (if it is a magnitude)'),
});

/** Each is the member of the plot's look that has its name. */
const plotStyle = z.object({
  colour: text('colour by this number or category'),
  colourIsCategory: toggle('take a number for a category'),
  palette: z.enum(PALETTES).optional().describe('the colours of a number; blue-red diverges'),
  scale: z.enum(SCALES).optional().describe('how they are spread'),
  colourMin: number('the low end of the colours'),
  colourMax: number('the high end of the colours'),
  size: text('size points by this number'),
  label: text('name points by this'),
  labelWhere: text('name only the rows where this holds'),
  labelBy: text('name only the rows with the greatest of this, or the brightest'),
  labelLeast: toggle('or those with the least'),
  labelCount: z.int().min(1).max(MAX_LABELS).optional().describe(`how many (${USUAL_BEST})`),
  xError: text('error bars of this length on x'),
  xErrorLow: text('their length on the low side, if it differs'),
  yError: text('error bars on y, which also weight --fit'),
  yErrorLow: text('their length on the low side, if it differs'),
  contours: toggle('draw contours of density'),
  median: toggle('draw the running median'),
  fit: toggle('fit a straight line'),
  trendWhere: text('the rows that these three take, such as a subset (all)'),
});

const plotExtras = z.object({
  function: z.array(z.string()).max(MAX_FUNCTIONS).optional().describe("curves, such as '2*x + 1'"),
  layer: text('another table to draw as a line, such as an isochrone'),
  layerX: text('its x (--x)'),
  layerY: text('its y (--y)'),
  layerBy: text('start a new line where this changes'),
  layerPoints: toggle('draw it as points'),
});

const binning = z.object({
  bins: z.int().min(1).max(MAX_BINS).optional().describe('how many bins, or bars'),
});

const histogramStyle = z.object({
  weight: text('sum this in each bin'),
  heights: z.enum(HEIGHTS).optional().describe('what the heights are (auto)'),
  cumulative: toggle('add the bins up'),
});

const GROUPS = {
  'Axes (as the page first shows them, unless given):': [xAxis, yAxis],
  'With --y:': [plotStyle, plotExtras],
  'Without --y:': [binning, histogramStyle],
};

/** Flags that also take `--no-`, since the choice is otherwise made for the user. */
const NEGATIONS = {
  '--no-x-log': 'make x linear, over its whole range',
  '--no-y-log': 'make y linear, over its whole range',
  '--no-y-flip': 'run y from the bottom up',
};

type Flags = TableFlags & FigureFlags & { output: string } & Record<string, unknown>;

function refuse(flags: Flags, schemas: z.ZodObject[], why: string): void {
  const given = schemas
    .flatMap(({ shape }) => Object.keys(shape))
    .find((name) => flags[name] !== undefined);
  if (given !== undefined) throw new UsageError(`${flagOf(given)} ${why}`);
}

/** Flags that do nothing without another. */
const NEEDS = {
  colour: ['colourIsCategory'],
  label: ['labelWhere', 'labelBy', 'labelCount'],
  labelBy: ['labelLeast'],
  layer: ['layerX', 'layerY', 'layerBy', 'layerPoints'],
};

function checkUsage(flags: Flags): void {
  if (!isFigurePath(flags.output))
    throw new UsageError(
      'Give -o a .png, .svg or .pdf file. For numbers, use "skysift scatter" or "skysift hist".',
    );
  for (const schema of [common, ...Object.values(GROUPS).flat()]) checkFlags(schema, flags);
  if (flags.y === undefined) refuse(flags, [yAxis, plotStyle, plotExtras], 'needs --y.');
  else refuse(flags, [binning, histogramStyle], 'is for a histogram. Leave out --y.');
  for (const [needed, names] of Object.entries(NEEDS)) {
    const given = names.find((name) => flags[name] !== undefined);
    if (given && flags[needed] === undefined)
      throw new UsageError(`${flagOf(given)} needs ${flagOf(needed)}.`);
  }
}

async function profileOf(source: Source, value: string): Promise<Profile> {
  return (await source.run(profileAnalysis, { select: [value] }, { whole: true }))[0];
}

/** Through JSON, so that a flag that was not given is not there. */
const viewOf = (view: object): View => JSON.parse(JSON.stringify(view)) as View;

const isAnySet = (axis: object): boolean => Object.values(axis).some((one) => one !== undefined);

async function plotOf(flags: Flags, source: Source): Promise<View> {
  const { x, y = x, ...labels } = checkFlags(common, flags);
  const { xFlip, yFlip, ...axes } = checkFlags(xAxis.extend(yAxis.shape), flags);
  const {
    function: functions,
    layer,
    layerX,
    layerY,
    layerBy,
    layerPoints,
  } = checkFlags(plotExtras, flags);
  const params: View['params'] = { x, y };
  for (const [name, value] of [
    ['x', x],
    ['y', y],
  ] as const) {
    const given = { min: axes[`${name}Min`], max: axes[`${name}Max`], log: axes[`${name}Log`] };
    const { min, max, log } = isAnySet(given)
      ? given
      : firstPlotAxis(await profileOf(source, value));
    Object.assign(params, { [`${name}Min`]: min, [`${name}Max`]: max, [`${name}Log`]: log });
  }
  const layered = { x: layerX ?? x, y: layerY ?? y, by: layerBy, mark: layerPoints && 'points' };
  // The page waits for a layer's columns to be chosen, but here it is a mistake.
  const other = source.other(LAYER_ID);
  if (other) for (const value of [layered.x, layered.y]) fieldIn(other, value);
  return viewOf({
    ...{ id: 'plot', kind: 'scatter', params },
    look: { ...labels, ...checkFlags(plotStyle, flags), xFlip, yFlip, functions },
    layers: layer === undefined ? undefined : [{ table: LAYER_ID, look: layered }],
  });
}

async function histogramOf(flags: Flags, source: Source): Promise<View> {
  const { x, ...labels } = checkFlags(common, flags);
  const { bins } = checkFlags(binning, flags);
  const { type, name } = fieldIn(source, x);
  if (!isNumeric(type) && !isTime(type)) {
    refuse(flags, [xAxis, histogramStyle], `is for numbers, and "${name}" is drawn as bars.`);
    return viewOf({
      id: BARS_ID,
      kind: 'group',
      params: { by: [x], top: bins ?? USUAL_BARS },
      look: labels,
    });
  }
  const { xMin: min, xMax: max, xLog: log, xFlip, yLog: logCounts } = checkFlags(xAxis, flags);
  const { weight, ...style } = checkFlags(histogramStyle, flags);
  const [given, first] = [{ min, max, log }, firstBins(await profileOf(source, x))];
  return viewOf({
    ...{ id: 'plot', kind: 'hist' },
    params: { column: x, ...(isAnySet(given) ? given : first), bins: bins ?? first.bins, weight },
    look: { ...labels, ...style, xFlip, logCounts },
  });
}

export function plotCommand(): Command {
  const command = new Command('plot')
    .description('a figure of one value against another, or a histogram of one')
    .argument('<inputs...>', 'files, folders or URLs that make one table; - is standard input');
  const [axesTitle] = Object.keys(GROUPS);
  const options = [
    ...optionsOf(common),
    new Option('-o, --output <file>', 'a .png, .svg or .pdf file').makeOptionMandatory(),
    ...figureOptions(),
    ...Object.entries(GROUPS).flatMap(([title, schemas]) =>
      schemas.flatMap(optionsOf).map((option) => option.helpGroup(title)),
    ),
    ...Object.entries(NEGATIONS).map(([flag, says]) => new Option(flag, says).helpGroup(axesTitle)),
    ...tableOptions(),
  ];
  for (const option of options) command.addOption(option);
  return command.action(async (inputs: string[], flags: Flags) => {
    checkUsage(flags);
    const { x, y } = checkFlags(common, flags);
    const { layer } = checkFlags(plotExtras, flags);
    const spec: View =
      y === undefined
        ? { id: 'plot', kind: 'hist', params: { column: x } }
        : { id: 'plot', kind: 'scatter', params: { x, y } };
    const others = layer === undefined ? [] : [{ id: LAYER_ID }];
    const choose = (source: Source): Promise<View> =>
      (y === undefined ? histogramOf : plotOf)(flags, source);
    await execute({
      sheet: await withFlags(newSheet({ others }), flags),
      orders: [{ spec, file: flags.output, choose }],
      inputs,
      others: new Map(layer === undefined ? [] : [[LAYER_ID, [layer]]]),
      alsoRead: flags.schema === undefined ? [] : [flags.schema],
      workers: flags.workers,
      figure: figureFlagsOf(flags),
    });
  });
}
