import type { Call, Expression, Literal } from '../expression/tree';
import type { Frame } from '../sky/frame-names';
import { cellText } from '../table/cell-text';
import { type ColumnType, isFloat, isTime } from '../table/field';
import { call, type Code, float, literal } from './code';
import { refusal } from './refusal';

/** What an expression's names stand for in the job. */
export interface Names {
  column(name: string): Code;
  sky(frame: Frame): Code;
  /** The seed of the expression's draw at this place. */
  seed(place: number): number;
}

/** The PySpark column of each function's call. */
export type Functions = Record<string, (node: Call, write: Writer) => Code>;

const SPARK_TYPES: Partial<Record<ColumnType, Code>> = {
  int64: '"long"',
  uint64: 'UINT64',
  float64: '"double"',
  timestamp: '"timestamp"',
};
const OPERATORS: Record<string, string> = { '=': '==', '^': '**', and: '&', or: '|' };
/** These give null where the plain operators would wrap around. */
const EXACT: Record<string, string> = { '+': 'try_add', '-': 'try_subtract', '*': 'try_multiply' };

/** In brackets, unless it is a single call with perhaps some methods. */
function term(code: Code): Code {
  let outside = code.replace(/"(?:[^"\\]|\\.)*"/g, '');
  while (/\([^()]*\)/.test(outside)) outside = outside.replace(/\([^()]*\)/g, '');
  return /^[\w.]*$/.test(outside) ? code : `(${code})`;
}

export const method = (code: Code, name: string, ...args: Code[]): Code =>
  call(`${term(code)}.${name}`, args);

function literalColumn({ type, value }: Literal): Code {
  const cast = (code: Code, to: Code): Code => `F.lit(${code}).cast(${to})`;
  if (value === null) {
    return cast('None', SPARK_TYPES[type] ?? (type === 'bool' ? '"boolean"' : '"string"'));
  }
  if (isTime(type)) return cast(literal(cellText({ type }, value)), literal(type));
  if (type === 'uint64') return cast(literal(String(value)), 'UINT64');
  return `F.lit(${isFloat(type) ? float(value as number) : literal(value)})`;
}

/**
 * Writes checked expressions as PySpark columns. No column holds NaN: it is made null when read,
 * and after whatever can produce it.
 */
export class Writer {
  constructor(
    readonly names: Names,
    private readonly functions: Functions,
  ) {}

  /** In the expression's own type. */
  value(node: Expression): Code {
    if (node.kind === 'literal') return literalColumn(node);
    if (node.kind === 'column') return this.names.column(node.name);
    if (node.kind === 'call') {
      if (Object.hasOwn(this.functions, node.name)) return this.functions[node.name](node, this);
      throw refusal(`compute ${node.name}(…)`, 'Leave that function out.');
    }
    if (isFloat(node.type)) return `no_nan(${this.arithmetic(node)})`;
    if (node.kind === 'unary') {
      const { operator, operand } = node;
      if (operator === '-')
        return this.fitted(node, `F.try_subtract(F.lit(0), ${this.wide(operand)})`);
      if (operator === 'not') return `~${term(this.value(operand))}`;
      return method(this.value(operand), operator === 'is null' ? 'isNull' : 'isNotNull');
    }
    const { operator, left, right } = node;
    if (node.type === 'bool') {
      const sides = [term(this.compared(left)), this.plain(right, this.compared(right))];
      return sides.join(` ${OPERATORS[operator] ?? operator} `);
    }
    const sides = [this.wide(left), this.wide(right)];
    const exact = EXACT[operator];
    return this.fitted(node, exact ? call(`F.${exact}`, sides) : sides.map(term).join(' % '));
  }

  /** In a type that holds the expression's own. */
  as(type: ColumnType, node: Expression): Code {
    const to = SPARK_TYPES[type];
    if (node.type === type || !to) {
      const isNull = node.kind === 'literal' && node.value === null;
      return isNull ? 'F.lit(None)' : this.value(node);
    }
    if (type === 'float64' && node.kind === 'literal' && node.value !== null) {
      return `F.lit(${float(Number(node.value))})`;
    }
    return method(this.value(node), 'cast', to);
  }

  /** As doubles, the way that analyses read a value: times are Unix seconds, and true is 1. */
  number(node: Expression): Code {
    return isTime(node.type) ? `unix_seconds(${this.value(node)})` : this.as('float64', node);
  }

  text(node: Expression): Code {
    const { type } = node;
    if (type === 'list') throw refusal('write a list as text', 'Take one item with item(…, 1).');
    const code = this.value(node);
    if (isFloat(type)) return `float_texts(rows, ${code})[0]`;
    if (type === 'timestamp') return `time_text(${code})`;
    return type === 'text' ? code : method(code, 'cast', '"string"');
  }

  /** Ready for a comparison, which Spark would make in 32 bits for a float of that size. */
  compared(node: Expression): Code {
    return node.type === 'float32' ? this.as('float64', node) : this.value(node);
  }

  /** An integer in 64 bits. */
  wide(node: Expression): Code {
    return node.type === 'int32' ? this.as('int64', node) : this.value(node);
  }

  /** An exact result, which is a decimal if it came from an unsigned integer, in the node's type. */
  fitted(node: Expression, code: Code): Code {
    if (node.type === 'uint64') return `unsigned(rows, ${code})`;
    const isLong = node.kind === 'binary';
    return isLong ? code : method(code, 'try_cast', '"long"');
  }

  /** An operator takes a constant on its right as it is. */
  private plain(node: Expression, code: Code): Code {
    const bare = node.kind === 'literal' && /^F\.lit\((-?[\d.]+|"(?:[^"\\]|\\.)*")\)$/.exec(code);
    return bare ? bare[1] : term(code);
  }

  /** NaN passes through arithmetic as null does, so a whole formula needs only one check. */
  private arithmetic(node: Expression): Code {
    const isFormula = node.kind === 'unary' || (node.kind === 'binary' && node.operator !== '^');
    const side = (one: Expression): Code =>
      isFloat(one.type) && isFormula ? this.arithmetic(one) : this.number(one);
    if (node.kind === 'unary') return `0.0 - ${term(side(node.operand))}`;
    if (node.kind !== 'binary') return this.number(node);
    const { operator, left, right } = node;
    return `${term(side(left))} ${OPERATORS[operator] ?? operator} ${this.plain(right, side(right))}`;
  }
}
