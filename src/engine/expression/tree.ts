import type { Frame } from '../sky/frame-names';
import type { Column } from '../table/column';
import type { ColumnType, Field, ScalarType } from '../table/field';
import type { SkyPositions } from '../sky/vector';

type UnaryOperator = '-' | 'not' | 'is null' | 'is not null';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^';
export type ComparisonOperator = '=' | '!=' | '<' | '<=' | '>' | '>=';
type BinaryOperator = ArithmeticOperator | ComparisonOperator | 'and' | 'or';

/**
 * A checked expression: names are the table's own spelling, and every node knows its type.
 * A literal is a cell of its type, so a time is a bigint of microseconds.
 *
 * A call is to one of `FUNCTIONS` that is no alias, or to `in(value, item, ...)`,
 * `between(value, low, high)` or `on_clock(value, epoch, unitSeconds, system)`, whose `Clock` is in
 * literals. A call that takes a frame always has it, as a literal, and regions and HEALPix orders
 * are literals too. `random` and `gaussian` have one literal argument, which tells apart the draws
 * within one expression.
 */
export type Expression = { type: ColumnType; item?: ScalarType } & (
  | { kind: 'literal'; value: null | boolean | number | bigint | string }
  | { kind: 'column'; name: string; time?: Field['time'] }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: 'call'; name: string; args: Expression[] }
);

export type Literal = Extract<Expression, { kind: 'literal' }>;
export type Call = Extract<Expression, { kind: 'call' }>;

/** What must be at hand before an expression can run. */
export interface Needs {
  columns: string[];
  position: boolean;
  /** Random draws are a function of the row's number in the whole table. */
  rowNumbers: boolean;
}

/** The chunk that an expression runs over. */
export interface Scope {
  rows: number;
  /** The number, from 0, of the chunk's first row in the whole table. */
  firstRow: number;
  seed: number;
  /** Tells this expression's random draws from those of another with the same seed. */
  stream: string;
  column(name: string): Column;
  sky(frame: Frame): SkyPositions;
}
