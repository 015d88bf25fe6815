import { InputError } from '../errors';
import { columnNode } from '../expression/check';
import { compileValue } from '../expression/compile';
import type { Expression } from '../expression/tree';
import { NO_POSITION } from '../job/query';
import { randomKey } from '../random';
import { type Plan, planSteps } from '../recipe/plan';
import type { Recipe } from '../recipe/recipe';
import { isFilter } from '../recipe/steps';
import type { Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import type { Field } from '../table/field';
import type { Position } from '../table/position';
import { nativeFrame } from '../table/read-positions';
import { call, type Code, comment, constant, definition, literal } from './code';
import { method, Writer } from './expression';
import { SPARK_FUNCTIONS } from './functions';
import { refusal } from './refusal';

/** What the job's own columns start with; see `OWN` in rows.py. */
const OWN = '~~';
const SCALES = { deg: '', hour: ' * 15', rad: ' * DEG_PER_RAD' };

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

  /** Starts with the recipe's filters. One that was drawn in an analysis's view spares that one. */
  constructor(
    private readonly stored: readonly Field[],
    private readonly recipe: Recipe,
    private readonly position: Position | null,
  ) {
    this.plan = planSteps(stored, recipe.steps);
    this.plan.steps.forEach((planned, index) => {
      const step = recipe.steps[index];
      if (planned.kind !== 'filter' || !isFilter(step)) return;
      const spared = recipe.analyses.filter(({ id }) => id === step.from);
      if (spared.length === recipe.analyses.length) return;
      const keep = `rows.keep(${this.writer(planned.stream).value(planned.expression)})`;
      const guarded = [`if job.analysis != ${literal(step.from)}:`, `\t${keep}`];
      this.statements.push(comment(step.label ?? planned.text), ...(spared[0] ? guarded : [keep]));
    });
  }

  /** A column's name or an expression, as the kind of column that an analysis wants. */
  column(value: string, as: 'value' | 'number' | 'text' = 'value'): Code {
    return this.writer(`value ${value}`)[as](compileValue(value, this.plan.fields));
  }

  sky(frame: Frame): Code {
    if (!this.position) throw new InputError(NO_POSITION);
    this.locating ??= this.locate(this.position);
    if (frame === nativeFrame(this.position)) return 'own_sky(rows)';
    this.frames.add(frame);
    return `rotated_sky(rows, ${literal(frame)}, TO_${frame.toUpperCase()})`;
  }

  /** The definitions, of which the last is `prepare`. Ask for them after all the columns. */
  definitions(reading: Code): Code[] {
    const { position, locating } = this;
    const matrices = [...this.frames].map((frame) => {
      const matrix = rotationMatrix(nativeFrame(position as Position), frame);
      const rows = [0, 3, 6].map((at) => matrix.slice(at, at + 3));
      return constant(`TO_${frame.toUpperCase()}`, literal(rows));
    });
    return [
      ...matrices,
      ...(locating ? [definition('position(rows: Rows) -> Sky', locating)] : []),
      definition('prepare(job: Job) -> Rows', [
        `rows = ${call('Rows', [reading, ...(locating ? ['position'] : [])])}`,
        ...this.statements,
        'return rows',
      ]),
    ];
  }

  private writer(stream: string): Writer {
    const names = {
      column: (name: string) => this.use(name),
      sky: (frame: Frame) => this.sky(frame),
      seed: (place: number) => randomKey(this.recipe.seed, `${stream} ${place}`),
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

  private locate({ lon, lat, frame, unit }: Position): Code[] {
    const write = this.writer('position');
    const units = [unit, unit === 'hour' ? 'deg' : unit] as const;
    const nodes = [lon, lat].map((name) => this.positionColumn(name));
    const pair = lon === lat && write.value(nodes[0]);
    const [lonDeg, latDeg] = nodes.map((node, axis) => {
      if (node.type === 'text') {
        const text = pair ? `pair[${axis}]` : write.value(node);
        return call('angle_in', ['rows', text, literal(units[axis])]);
      }
      const item = `F.when(F.array_size(${pair}) == 2, ${pair}[${axis}])`;
      return (pair ? method(item, 'cast', '"double"') : write.number(node)) + SCALES[units[axis]];
    });
    // A pole in radians, rounded to single precision, is a little beyond 90 degrees.
    const slack = { slack_deg: unit === 'rad' ? '3e-6' : undefined };
    const sky = call('on_sky', ['rows', 'lon', 'lat', literal(frame)], slack);
    return [
      ...(pair && nodes[0].type === 'text' ? [`pair = angle_pair(rows, ${pair})`] : []),
      `lon = ${lonDeg}`,
      `lat = ${latDeg}`,
      `return ${frame === 'fk4' ? `from_fk4(rows, ${sky})` : sky}`,
    ];
  }
}
