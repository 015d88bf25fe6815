import type { z } from 'zod';
import type { analysis as esi } from '../analyses/esi';
import { findEsiColumns } from '../analyses/esi/columns';
import { findSolutionColumns, ruleNotice } from '../analyses/esi/solutions';
import type { analysis as grid } from '../analyses/grid';
import { aggregatesOf, type analysis as group } from '../analyses/group';
import { groupTable, keyField, type Measure, measureOf } from '../analyses/group/measures';
import { GROUP_FUNCTIONS } from '../analyses/group/reducers';
import type { analysis as hist } from '../analyses/hist';
import { checkOrigin, WIDE_TYPES } from '../analyses/hist/exact-bins';
import type { analysis as map } from '../analyses/map';
import { mapValueOf } from '../analyses/map/value';
import { zerosOf } from '../analyses/map/zeros';
import { isStatistic, parseAggregate } from '../analyses/shared/aggregate';
import { hasNumbers, numericField } from '../analyses/shared/numeric';
import {
  ALL_ROWS,
  conditionOf,
  fractionsOf,
  furtherColumns,
  type analysis as stats,
  summarised,
} from '../analyses/stats';
import type { analysis as tomography } from '../analyses/tomography';
import { MAX_MAP_ORDER } from '../sky/healpix-map';
import { columnOf } from '../table/column';
import { type Field, isInteger, isTime } from '../table/field';
import { call, type Code, dict, float, list, literal, unless } from './code';
import { translatePartition } from './partition';
import { refusal } from './refusal';
import type { Context, Translation, Translator } from './translation';

const returning = (...args: Parameters<typeof call>): Code[] => [`return ${call(...args)}`];

function statistic(name: string, value: Code, fraction?: number, weight?: Code): Code {
  return call('Statistic', [literal(name), value], {
    fraction: fraction === undefined ? undefined : float(fraction),
    weight,
  });
}

function statisticOf({ rows }: Context, { reducer, value, fraction, weight }: Measure): Code {
  return statistic(
    reducer,
    rows.column(value, 'number'),
    fraction,
    weight && rows.column(weight, 'number'),
  );
}

/** The statistics of `furtherColumns`, of a column called `value`. */
function furtherStatistics({ job }: Context, params: z.output<typeof stats.params>): Code[] {
  const { extended, weight } = params;
  const of = (name: string, fraction?: number): Code => statistic(name, 'value', fraction);
  const unweighted = [
    ...(extended ? [of('sem'), of('quantile', 0.5), of('mad')] : []),
    ...fractionsOf(params).map((fraction) => of('quantile', fraction)),
  ];
  if (weight === undefined) return unweighted;
  numericField(job, weight);
  return [
    ...unweighted,
    ...['wmean', 'wmean_error'].map((name) => statistic(name, 'value', undefined, 'weight')),
  ];
}

const translateStats: Translator<typeof stats> = (context, params) => {
  const { job, rows } = context;
  const columns = summarised(job, params).map((value) => {
    const field = job.field(value);
    const asDouble = hasNumbers(field) && !isInteger(field.type);
    const code = rows.column(value, asDouble ? 'number' : 'value');
    return `(${literal(field.name)}, ${code}, ${literal(hasNumbers(field))})`;
  });
  const names = furtherColumns(params);
  const further = dict(furtherStatistics(context, params).map((code, i) => [names[i], code]));
  const compared = (params.compare ?? []).map(
    (subset) => `(${literal(subset)}, ${rows.condition(conditionOf(job, subset))})`,
  );
  const last = returning('statistics', ['rows', list(columns)], {
    further: names.length > 0 ? `lambda value: ${further}` : undefined,
    compare: compared.length > 0 ? list([`(${literal(ALL_ROWS)}, None)`, ...compared]) : undefined,
  });
  const { weight } = params;
  return {
    body: weight === undefined ? last : [`weight = ${rows.column(weight, 'number')}`, ...last],
  };
};

function axis(bins: number, min?: number, max?: number, log = false): Code {
  const [low, high] = [min, max].map((end) => (end === undefined ? end : float(end)));
  return call('Axis', [], { bins: literal(bins), low, high, log: unless(log, false) });
}

const edgeLabels = ({ unit }: Field): Required<Translation>['labels'] =>
  ['low', 'high'].map((name) => ({ name, unit }));

const translateHist: Translator<typeof hist> = ({ job, rows }, params) => {
  const { column, bins, min, max, log, origin } = params;
  const field = numericField(job, column);
  checkOrigin(field, params);
  const mayBeExact = origin !== undefined || (!log && WIDE_TYPES.includes(field.type));
  const value = rows.column(column, mayBeExact ? 'value' : 'number');
  const args = ['rows', literal(field.name), value, axis(bins, min, max, log)];
  const weighed = params.weight === undefined ? undefined : numericField(job, params.weight);
  const weight =
    weighed && `(${literal(weighed.name)}, ${rows.column(params.weight as string, 'number')})`;
  const exact = {
    origin: origin && String(BigInt(origin)),
    time: unless(isTime(field.type), false),
  };
  const body = mayBeExact
    ? returning('whole_histogram', args, { ...exact, weight })
    : returning('histogram', args, { weight });
  const labels = weighed ? [{ name: 'weight', unit: weighed.unit }] : [];
  return { body, labels: [...edgeLabels(field), ...labels] };
};

/** What maps and shells have in common. `suit` chooses the resolution when none is given. */
function mapping(
  context: Context,
  { nside, frame = 'icrs', order, value = 'count' }: z.output<typeof map.params>,
  suit: Code,
): Required<Pick<Translation, 'body' | 'labels' | 'filled'>> & { args: Code[]; nested?: Code } {
  if (nside && nside > 2 ** MAX_MAP_ORDER) {
    throw refusal(`make a map finer than nside ${2 ** MAX_MAP_ORDER}`, 'Choose a smaller nside.');
  }
  const { job, rows } = context;
  const { name, of, measure, label, unit } = mapValueOf(job, value);
  const shown = [literal(name), ...(of ? [rows.column(of.value, 'number'), literal(label)] : [])];
  if (measure) shown.push(statisticOf(context, measure));
  return {
    body: [`sky = ${rows.sky(frame)}`],
    args: ['rows', 'sky', call('Shown', shown), `order=${nside ? Math.log2(nside) : suit}`],
    nested: unless(order === 'nested', false),
    labels: [{ name: 'value', unit, description: label }],
    filled: { frame, order },
  };
}

const translateMap: Translator<typeof map> = (context, params) => {
  if (context.job.healpix) {
    throw refusal('rebin a HEALPix map or a MOC by area', 'Run it here, without Spark.');
  }
  const { body, args, nested, ...rest } = mapping(context, params, 'to_suit');
  const value = mapValueOf(context.job, params.value ?? 'count');
  const zeros = value.of ? undefined : zerosOf(context.job, value);
  return { ...rest, zeros, body: [...body, ...returning('sky_map', args, { nested })] };
};

const translateTomography: Translator<typeof tomography> = (context, params) => {
  const { column, shells, min, max, edges } = params;
  const field = numericField(context.job, column);
  const { body, args, nested, labels, filled } = mapping(context, params, 'to_suit_shells');
  const last = returning('tomography', args, {
    name: literal(field.name),
    value: context.rows.column(column, 'number'),
    shells: edges ? list(edges.map(float)) : axis(shells, min, max),
    nested,
  });
  return { body: [...body, ...last], labels: [...labels, ...(edgeLabels(field) ?? [])], filled };
};

const translateEsi: Translator<typeof esi> = ({ job, rows }, params) => {
  const { name, flux, radii } = findEsiColumns(job.fields, params);
  for (const value of [flux, ...radii.map(({ column }) => column)]) numericField(job, value);
  const inEarths = radii.map(
    ({ column, toEarth }) => rows.column(column, 'number') + (toEarth === 1 ? '' : ` * ${toEarth}`),
  );
  const solutionColumns = findSolutionColumns(job.fields);
  const text = (column?: string): Code | undefined => column && rows.column(column, 'text');
  const chooseBy =
    params.solutions === 'default'
      ? call('precedence', [], {
          flag: text(solutionColumns.flag),
          date: text(solutionColumns.date),
        })
      : undefined;
  const body = returning('planets', ['rows'], {
    name: rows.column(name, 'text'),
    flux: rows.column(flux, 'number'),
    radius: inEarths.length > 1 ? call('F.coalesce', inEarths) : inEarths[0],
    above: float(params.min),
    rule: literal(ruleNotice(params, solutionColumns)),
    filter_first: unless(params.filterFirst, false),
    choose_by: chooseBy,
    unscored: unless(params.unscored, false),
  });
  return { body, inOrder: chooseBy !== undefined };
};

function measureCode(context: Context, measure: Measure): Code {
  const [{ rows }, { reducer, value }] = [context, measure];
  if (isStatistic(reducer)) return statisticOf(context, measure);
  if (reducer === 'sum') return `no_nan(F.sum(${rows.column(value, 'number')}))`;
  if (reducer === 'mean') return `no_nan(F.avg(${rows.column(value, 'number')}))`;
  const own = { integerSum: 'integer_sum', distinct: 'F.count_distinct' };
  return `${own[reducer as keyof typeof own] ?? `F.${reducer}`}(${rows.column(value)})`;
}

/** The keys after `leading` ones and the measures, under the names that the local engine gives. */
function grouping(
  context: Context,
  leading: Field[],
  by: string[],
  measures: Measure[],
): { args: Code[]; labels: Field[] } {
  const { job, rows } = context;
  const keys = [...leading, ...by.map((value) => keyField(job, value))];
  const none = Array(keys.length + 1 + measures.length).fill(columnOf({ type: 'int64' }, []));
  const labels = groupTable(job, none, keys, measures).fields;
  const nameAt = (index: number): string => labels[index].name;
  const args = [
    dict(by.map((value, i) => [nameAt(leading.length + i), rows.column(value)])),
    dict(measures.map((one, i) => [nameAt(keys.length + 1 + i), measureCode(context, one)])),
  ];
  return { args, labels };
}

const translateGroup: Translator<typeof group> = (context, params) => {
  const aggregates = aggregatesOf(params);
  const measures = aggregates.map((text) =>
    measureOf(context.job, parseAggregate(text, GROUP_FUNCTIONS, ['count']), text),
  );
  const { by, top, perOuter } = params;
  if (perOuter && by.length < 2) {
    throw refusal('rank within an outer key with only one key', 'Group by two keys or more.');
  }
  const { args, labels } = grouping(context, [], by, measures);
  const body = returning('groups', ['rows', ...args], {
    rank_by: unless(aggregates.find((text) => text === params.rankBy?.trim())),
    top: unless(top ?? (perOuter ? 1 : undefined)),
    per_outer: unless(perOuter, false),
  });
  return { body, labels };
};

const translateGrid: Translator<typeof grid> = (context, { size, frame, by, sum }) => {
  const { job, rows } = context;
  const measures = sum === undefined ? [] : [measureOf(job, { name: 'sum', value: sum }, 'sum')];
  const centre = ['lon', 'lat'].map((name): Field => ({ name, type: 'float64', unit: 'deg' }));
  const { args, labels } = grouping(context, centre, by ? [by] : [], measures);
  return { body: returning('grid', ['rows', rows.sky(frame), float(size), ...args]), labels };
};

export const TRANSLATORS = new Map(
  Object.entries({
    stats: translateStats,
    hist: translateHist,
    map: translateMap,
    tomography: translateTomography,
    grid: translateGrid,
    group: translateGroup,
    esi: translateEsi,
    partition: translatePartition,
  }) as [string, (context: Context, params: unknown) => Translation | Promise<Translation>][],
);
