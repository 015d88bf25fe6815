/** Joins and crossmatches: what each of the two tables gives, and the call that pairs them. */
import type { z } from 'zod';
import { type analysis as join, noKey } from '../analyses/join';
import { keysOf } from '../analyses/join/keys';
import { noteKeys } from '../analyses/join/notices';
import { secondColumns } from '../analyses/join/write';
import { SEPARATION } from '../analyses/match';
import { otherOf } from '../analyses/match/crossmatch';
import { type Params, radiiOf } from '../analyses/match/params';
import { rowRadiusOf } from '../analyses/match/radii';
import { bothTables } from '../analyses/shared/both-tables';
import type { Keep } from '../analyses/shared/keep';
import { joinedFields } from '../analyses/shared/paired-rows';
import type { Job, Target } from '../job/job';
import { keepingPosition } from '../job/keep-position';
import type { Field } from '../table/field';
import { call, type Code, float, list, literal, unless } from './code';
import type { Preparation } from './preparation';

export interface Side {
  /** The table, with any columns that were added to keep its position. */
  job: Job;
  /** The names of the columns that it gives, in the result and in the table. */
  columns: [result: string, own: string][];
  /** What its rows are paired by. */
  by(rows: Preparation): Code[];
}

export interface Pairing {
  fields: Field[];
  sides: [Side, Side];
  /** Gives the `Result`, from the job and the two `Side`s. */
  code(args: Code[]): Code;
}

/** `job.other` is the second table. */
type Pairer<Given> = (job: Job, params: Given, target: Target) => Promise<Pairing>;

interface Parts {
  second: { job: Job; names: string[] };
  by: Side['by'][];
  keep: Keep;
  measure?: Field;
}

/** The columns, as the local engine gives them. */
async function layOut(
  given: Job,
  { second, by, keep, measure }: Parts,
  target: Target,
): Promise<Omit<Pairing, 'code'>> {
  const job = await keepingPosition(given, target);
  const added = second.job.fields.filter(
    ({ name }) => keep !== 'unmatched' && second.names.includes(name),
  );
  const fields =
    keep === 'unmatched' ? job.fields : joinedFields(job, added, measure ? [measure] : []);
  const named = (own: Field[], start: number): Side['columns'] =>
    own.map(({ name }, at) => [fields[start + at].name, name]);
  return {
    fields,
    sides: [
      { job, columns: named(job.fields, 0), by: by[0] },
      { job: second.job, columns: named(added, job.fields.length), by: by[1] },
    ],
  };
}

const pairByKeys: Pairer<z.output<typeof join.params>> = async (job, { on, keep }, target) => {
  const jobs = bothTables(job);
  if (on.length === 0) throw await noKey(...jobs);
  const keys = keysOf(on, ...jobs);
  noteKeys(jobs, keys);
  const sides = [0, 1].map((side) => keys.map((key) => key[side]));
  const by = sides.map((own) => (rows: Preparation) => own.map(({ value }) => rows.column(value)));
  const parts = sides.map((own) =>
    list(own.map(({ field, as }) => call('KeyPart', [field.name, field.type, as].map(literal)))),
  );
  const second = await secondColumns(jobs, keys, keep, target);
  return {
    ...(await layOut(job, { second, by, keep }, target)),
    code: (args) => call('join_on_keys', [...args, list(parts)], { keep: unless(keep, 'matched') }),
  };
};

const pairByPosition: Pairer<Params> = async (job, params, target) => {
  const { all, oneToOne, self, once, keep } = params;
  const [other, given] = [otherOf(job, params), radiiOf(params)];
  const radii = [job, other].map((one, at) => rowRadiusOf(one, given[at], given[1 - at]));
  const by = radii.map((radius) => (rows: Preparation) => [
    ...['lon', 'lat'].map((axis) => `${rows.sky('icrs')}.${axis}`),
    ...(radius ? [rows.column(radius.value, 'number')] : []),
  ]);
  const [fixed, otherFixed] = given.map((radius) => (typeof radius === 'number' ? radius : 0));
  const varying = radii.map((one) =>
    one
      ? call('Radius', [literal(one.value), float(one.arcsecPerUnit), literal(one.isSole)])
      : 'None',
  );
  // A row has some match just when it has a nearest one.
  const takesAll = once || (all && keep !== 'unmatched');
  const second = { job: other, names: other.fields.map(({ name }) => name) };
  return {
    ...(await layOut(job, { second, by, keep, measure: SEPARATION }, target)),
    code: (args) =>
      call('crossmatch', args, {
        arcsec: float(fixed + otherFixed),
        radii: radii.some(Boolean) ? `(${varying.join(', ')})` : undefined,
        pick: unless(oneToOne ? 'one-to-one' : takesAll ? 'all' : undefined),
        keep: unless(keep, 'matched'),
        is_self: unless(self, false),
        once: unless(once, false),
      }),
  };
};

export const PAIRERS = new Map(
  Object.entries({ join: pairByKeys, match: pairByPosition }) as [string, Pairer<unknown>][],
);
