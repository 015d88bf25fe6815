import type { Store } from '../engine/bytes';
import { TypeMismatch } from '../engine/formats/reader';
import { countPass } from '../engine/job/count';
import type { Job, ScanOptions } from '../engine/job/job';
import type { Pass } from '../engine/job/pass';
import { buildQuery, type Prepared, type Query } from '../engine/job/query';
import { withPosition } from '../engine/position/declare';
import { requireFieldOfValue } from '../engine/recipe/field-of-value';
import { planSteps } from '../engine/recipe/plan';
import { maskedPlaneDegOf } from '../engine/recipe/plane-mask';
import type { Preparation } from '../engine/recipe/sheet';
import type { Step } from '../engine/recipe/steps';
import { yearText } from '../engine/sky/system-names';
import { areasOf } from '../engine/table/areas';
import type { Field } from '../engine/table/field';
import type { Position } from '../engine/table/position';
import { nowMs } from './events';
import { scanTable } from './scan';
import { type JobContext, Stage } from './stage';
import type { Table } from './table';

/** The parts of a `Job` that do not depend on the table. */
export type Surroundings = Pick<Job, 'notice' | 'preview' | 'folder'> & { store: Store };

/** The `Job` through which an analysis reaches one table on the pool. */
export function createJob(
  context: JobContext,
  table: Table,
  { name = table.name, steps, seed }: Pick<Preparation, 'name' | 'steps' | 'seed'>,
  position: Position | null,
  surroundings: Surroundings,
  /** The same position as the analysis is to see it, if that is in other columns. */
  declared = position,
): Job {
  const planned = planSteps(table.fields, steps);
  const plan = { ...planned, fields: withPosition(planned.fields, declared) };
  const prepared: Prepared = { stored: table.fields, plan, position, seed };

  const field = (value: string): Field => requireFieldOfValue(value, plan.fields);

  /** Decodes stored columns in every chunk, which also counts the rows of text. */
  async function decodeAll(stored: Query['stored']): Promise<void> {
    const bare = buildQuery({ ...prepared, plan: { ...plan, steps: [] } }, {}, field);
    const order = { kind: context.kind, pass: countPass.id, args: {}, query: { ...bare, stored } };
    for await (const _ of scanTable(context, table, order, { anyOrder: true })) continue;
  }

  async function* partials<Args, Partial>(
    pass: Pass<Args, Partial>,
    args: Args,
    options: ScanOptions & { anyOrder?: boolean },
  ): AsyncGenerator<Partial> {
    const reads = pass.reads(args);
    const query = buildQuery(prepared, reads, field);
    // A chunk of text knows where it starts only once those before it have been read.
    const outOfTurn = options.chunks?.some((index) => index > 0);
    if ((query.rowNumbers || outOfTurn) && table.rows === undefined) await decodeAll(query.stored);
    const argsOf = pass.byChunk?.(args);
    const order = { kind: context.kind, pass: pass.id, args: argsOf ? undefined : args, query };
    const scanned = scanTable(context, table, order, {
      ...options,
      argsOf,
      everyChunk: reads.everyChunk,
    });
    for await (const { partial, stage } of scanned) {
      const startMs = nowMs();
      yield partial as Partial;
      context.events.emit({ type: 'merge', job: context.id, stage, startMs });
    }
  }

  return {
    ...surroundings,
    name,
    fields: plan.fields,
    position: declared,
    healpix: areasOf(plan.fields, declared),
    maskedPlaneDeg: maskedPlaneDegOf(steps),
    detected: table.layout.detected,
    field,
    withIcrsColumns(lon, lat) {
      const added = Object.entries({ lon, lat }).map(([axis, column]): Step => ({
        kind: 'derive',
        name: column,
        expression: `sky_${axis}('icrs')`,
        unit: 'deg',
      }));
      const epoch = yearText(position?.motion?.to, 'J');
      const icrs = { lon, lat, frame: 'icrs', unit: 'deg', ...(epoch && { epoch }) } as const;
      return createJob(
        context,
        table,
        { name, steps: [...steps, ...added], seed },
        position,
        surroundings,
        icrs,
      );
    },
    where(expression) {
      const narrowed = { name, steps: [...steps, { kind: 'where' as const, expression }], seed };
      return createJob(context, table, narrowed, position, surroundings, declared);
    },
    scan: (pass, args, options = {}) => partials(pass, args, options),
    async fold(pass, args, onMerged) {
      let merged: { sofar: Awaited<ReturnType<typeof pass.partial>> } | undefined;
      const anyOrder = pass.anyOrder?.(args);
      for await (const partial of partials(pass, args, { anyOrder })) {
        merged = { sofar: (merged ? pass.merge(merged.sofar, partial, args) : partial) as never };
        onMerged?.(merged.sofar);
      }
      return merged?.sofar as never;
    },
    async *compute(task, allArgs) {
      const stage = new Stage(context, task.id);
      const start = (args: unknown): Promise<() => unknown> =>
        stage.submit({ call: (worker) => worker.compute(context.kind, task.id, args) });
      // Tasks may be large, so only one more than there are workers is held at a time.
      for await (const [, result] of stage.inOrder(allArgs, start, stage.workers + 1)) {
        yield result() as never;
      }
    },
    async settle(reads) {
      const { stored } = buildQuery(prepared, reads, field);
      const open = stored.filter(({ index }) => !table.isSettled(index));
      const unread = table.rows === undefined;
      // Through the filters, so that the partitions which they rule out stay unread.
      if (open.length > 0 || unread) {
        for await (const _ of partials(countPass, reads, { anyOrder: true })) continue;
      }
      // Another job may have widened a column since this one was planned.
      if (table.fields !== prepared.stored) throw new TypeMismatch([]);
    },
    memo: (key, compute) => table.memo(JSON.stringify([key, steps, seed, position]), compute),
  };
}
