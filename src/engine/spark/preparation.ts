import { InputError } from '../errors';
import { columnNode } from '../expression/check';
import { compileFilter, compileValue } from '../expression/compile';
import type { Expression } from '../expression/tree';
import { NO_POSITION } from '../job/query';
import { randomKey } from '../random';
import { type Plan, planSteps } from '../recipe/plan';
import type { Sheet } from '../recipe/sheet';
import { isFilter } from '../recipe/steps';
import { DEG_PER_UNIT, isLinear } from '../sky/angle-text';
import type { Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import type { Field } from '../table/field';
import type { Motion } from '../table/motion';
import { latUnitOf, type Position } from '../table/position';
import { nativeFrame } from '../sky/system-names';
import {
  call,
  type Code,
  comment,
  constant,
  definition,
  literal,
  matrixCode,
  unless,
} from './code';
import { method, Writer } from './expression';
import { SPARK_FUNCTIONS } from './functions';
import { motionCode, placing } from './motion';
import { refusal } from './refusal';

/** What the job's own columns start with; see `OWN` in rows.py. */
const OWN = '~~';

function refuseIndirect({ byFile, projection, healpix }: Position): void {
  const what =
    (byFile && 'join files whose positions are in different frames or units') ??
    (projection && 'put the pixels of an event list on the sky') ??
    (healpix && 'place rows by their HEALPix number');
  if (what)
    throw refusal(
      what,
      'Save the table with "--frame icrs" first, and give Spark --lon sky_lon --lat sky_lat.',
    );
}

/**
 * The part of the job between the files and the analyses. It holds only what is asked of it: a
 * column is read, or derived, when something first uses it.
 */
export class Preparation {
  /** The stored columns that are used. */
  readonly read = new Set<string>();
  private readonly plan: Plan;
  private readonly statements: Code[] = [];
  private readonly derived = new Set<string>();
  private readonly frames = new Set<Frame>();
  private locating?: Code[];
  private readonly moving: Code[];

  /** Starts with the recipe's filters. One that was drawn in an analysis's view spares that one. */
  constructor(
    private readonly stored: readonly Field[],
    private readonly sheet: Pick<Sheet, 'name' | 'steps' | 'seed' | 'views'>,
    private readonly position: Position | null,
    /** Ends the names that it defines, to tell them from those of the job's other tables. */
    readonly suffix: string,
  ) {
    this.plan = planSteps(stored, sheet.steps);
    this.moving = position?.motion ? [this.startMoving(position.motion)] : [];
    this.plan.steps.forEach((planned, index) => {
      const step = sheet.steps[index];
      if (planned.kind !== 'filter' || !isFilter(step)) return;
      const spared = sheet.views.filter(({ id }) => id === step.from);
      if (spared.length > 0 && spared.length === sheet.views.length) return;
      const keep = `rows.keep(${this.writer(planned.stream).value(planned.expression)})`;
      const guarded = [`if job.analysis != ${literal(step.from)}:`, `\t${keep}`];
      this.statements.push(comment(step.label ?? planned.text), ...(spared[0] ? guarded : [keep]));
    });
  }

  /** A column's name or an expression, as the kind of column that an analysis wants. */
  column(value: string, as: 'value' | 'number' | 'text' = 'value'): Code {
    return this.writer(`value ${value}`)[as](compileValue(value, this.plan.fields));
  }

  /** An expression that is true or false. */
  condition(text: string): Code {
    return this.writer(`filter ${text}`).value(compileFilter(text, this.plan.fields));
  }

  sky(frame: Frame): Code {
    if (!this.position) throw new InputError(NO_POSITION);
    this.locating ??= this.locate(this.position);
    if (frame === nativeFrame(this.position)) return 'own_sky(rows)';
    this.frames.add(frame);
    return `rotated_sky(rows, ${literal(frame)}, TO_${frame.toUpperCase()}${this.suffix})`;
  }

  /** The definitions, of which the last is `prepare`. Ask for them after all the columns. */
  definitions(reading: Code): Code[] {
    const { position, locating, suffix } = this;
    const matrices = [...this.frames].map((frame) => {
      const matrix = rotationMatrix(nativeFrame(position as Position), frame);
      return constant(`TO_${frame.toUpperCase()}${suffix}`, matrixCode(matrix));
    });
    return [
      ...matrices,
      ...this.moving,
      ...(locating ? [definition(`position${suffix}(rows: Rows) -> Sky`, locating)] : []),
      definition(`prepare${suffix}(job: Job) -> Rows`, [
        `rows = ${call('Rows', [reading, ...(locating ? [`position${suffix}`] : [])])}`,
        ...this.statements,
        'return rows',
      ]),
    ];
  }

  /** Has the rows that stay counted, before any filter. Gives the definition of the motion. */
  private startMoving(motion: Motion): Code {
    const { sheet, suffix } = this;
    const write = this.writer('position');
    const code = motionCode(motion, (name) => write.number(this.positionColumn(name)));
    this.statements.push(
      call('note_staying', ['job', 'rows', `proper_motion${suffix}`], {
        epoch_column: typeof motion.from === 'string' ? literal(motion.from) : undefined,
        whose: unless(suffix && `${sheet.name}: `, ''),
      }),
    );
    return definition(`proper_motion${suffix}() -> Motion`, [`return ${code}`]);
  }

  private writer(stream: string): Writer {
    const names = {
      column: (name: string) => this.use(name),
      sky: (frame: Frame) => this.sky(frame),
      seed: (place: number) => randomKey(this.sheet.seed, `${stream} ${place}`),
    };
    return new Writer(names, SPARK_FUNCTIONS);
  }

  private derivation(name: string): (Plan['steps'][number] & { kind: 'derive' }) | undefined {
    return this.plan.steps
      .filter((step) => step.kind === 'derive')
      .find(({ field }) => field.name === name);
  }

  private use(name: string): Code {
    if (name.startsWith(OWN)) {
      throw refusal(`use the column "${name}"`, `Give it a name that does not start with ${OWN}.`);
    }
    const step = this.derivation(name);
    if (!step) this.read.add(name);
    else if (!this.derived.has(name)) {
      this.derived.add(name);
      const value = this.writer(`column ${name}`).value(step.expression);
      this.statements.push(
        comment(`${name} = ${step.text}`),
        `rows.add(${literal(name)}, ${value})`,
      );
    }
    return `col(${literal(name)})`;
  }

  /** The position may be in columns that a later step drops. */
  private positionColumn(name: string): Expression {
    const field = this.derivation(name)?.field ?? this.stored.find((one) => one.name === name);
    return columnNode(field as Field);
  }

  /** Degrees in the table's own system, from a column of its own or from half of `pair`. */
  private degrees(position: Position, axis: 'lon' | 'lat', write: Writer, pair?: Code): Code {
    const unit = axis === 'lon' ? position.unit : latUnitOf(position);
    const node = this.positionColumn(position[axis]);
    const at = axis === 'lon' ? 0 : 1;
    const unpack = isLinear(unit) ? undefined : literal(unit);
    const linear = isLinear(unit) ? unit : axis === 'lon' ? 'hour' : 'deg';
    if (node.type === 'text') {
      const text = pair ? `pair[${at}]` : write.value(node);
      const signed = axis === 'lat' && !pair ? call('signed_latitude', ['rows', text]) : text;
      return call('angle_in', ['rows', signed, literal(linear)], {
        packing: unpack,
      });
    }
    const item = `F.when(F.array_size(${pair}) == 2, ${pair}[${at}])`;
    const number = pair ? method(item, 'cast', '"double"') : write.number(node);
    const scale = DEG_PER_UNIT[linear];
    return (
      (unpack ? call('unpacked', ['rows', number, unpack]) : number) +
      (scale === 1 ? '' : ` * ${scale}`)
    );
  }

  /** Joins the whole hours or degrees in the variable `axis` with the columns of their parts. */
  private joining({ split, unit }: Position, axis: 'lon' | 'lat', write: Writer): Code[] {
    const valueOf = (name: string): Code => write.value(this.positionColumn(name));
    const parts = split?.[axis].map(({ column, per }) => `(${valueOf(column)}, ${per})`) ?? [];
    const sign = axis === 'lat' && split?.sign !== undefined ? valueOf(split.sign) : undefined;
    if (parts.length === 0 && !sign) return [];
    const degPerWhole = axis === 'lon' && unit === 'hour' ? '15' : '1';
    return [
      `${axis} = ${call('joined_angle', ['rows', axis, degPerWhole, `[${parts.join(', ')}]`], { sign })}`,
    ];
  }

  private locate(position: Position): Code[] {
    refuseIndirect(position);
    const write = this.writer('position');
    const first = this.positionColumn(position.lon);
    const pair = position.lon === position.lat ? write.value(first) : undefined;
    // A pole in radians, rounded to single precision, is a little beyond 90 degrees.
    const slack = { slack_deg: latUnitOf(position) === 'rad' ? '3e-6' : undefined };
    const sky = call('on_sky', ['rows', 'lon', 'lat', literal(nativeFrame(position))], slack);
    return [
      ...(pair && first.type === 'text' ? [`pair = angle_pair(rows, ${pair})`] : []),
      ...(['lon', 'lat'] as const).flatMap((axis) => [
        `${axis} = ${this.degrees(position, axis, write, pair)}`,
        ...this.joining(position, axis, write),
      ]),
      ...placing(sky, position, `proper_motion${this.suffix}()`),
    ];
  }
}
