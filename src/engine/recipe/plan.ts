import { InputError } from '../errors';
import { compile, compileFilter, compileValue, needsOf } from '../expression/compile';
import { quoteName, quoteText } from '../expression/quote';
import type { Expression } from '../expression/tree';
import { type Field, isFloat, isTime } from '../table/field';
import { requireField } from '../table/names';
import { customBoxText } from './sky-selection';
import type { FilterStep, Step } from './steps';

/** A filter that keeps the rows whose value, as a double, is from `min` to `max`. */
export interface PlannedRange {
  text: string;
  expression: Expression;
  min: number;
  max: number;
}

/** A step checked against the table. Every kind of filter has become an expression. */
export type PlannedStep =
  | { kind: 'derive'; field: Field; text: string; expression: Expression }
  | { kind: 'filter'; text: string; stream: string; expression: Expression; range?: PlannedRange }
  | { kind: 'select'; names: string[] };

export interface Plan {
  /** One for each step of the recipe. */
  steps: PlannedStep[];
  /** The columns after the last step. */
  fields: Field[];
}

function operand(column: string, fields: readonly Field[]): string {
  const value = compileValue(column, fields);
  return value.kind === 'column' ? quoteName(value.name) : `(${column})`;
}

/** A value as a number: a time is its Unix seconds. */
function numberText(column: string, fields: readonly Field[]): string {
  const value = operand(column, fields);
  return isTime(compileValue(column, fields).type) ? `unix(${value})` : value;
}

function insideText(step: FilterStep & { kind: 'inside' }, fields: readonly Field[]): string {
  const logs = [step.xLog, step.yLog];
  const values = [step.x, step.y]
    .map((column) => numberText(column, fields))
    .map((value, axis) => (logs[axis] ? `log10(${value})` : value));
  const corners = step.vertices.flatMap((vertex) =>
    vertex.map((end, axis) => (logs[axis] ? `log10(${end})` : end)),
  );
  return `inside(${[...values, ...corners].join(', ')})`;
}

/** A filter as an expression. */
export function filterText(step: FilterStep, fields: readonly Field[]): string {
  switch (step.kind) {
    case 'where':
      return step.expression;
    case 'range': {
      const number = numberText(step.column, fields);
      return `${number} >= ${step.min} and ${number} <= ${step.max}`;
    }
    case 'values': {
      const value = operand(step.column, fields);
      const texts = step.values.filter((text) => text !== null).map(quoteText);
      const tests = texts.length > 0 ? [`text(${value}) in (${texts.join(', ')})`] : [];
      return [...tests, ...(step.values.includes(null) ? [`${value} is null`] : [])].join(' or ');
    }
    case 'cone':
      return `in_cone(${step.lonDeg}, ${step.latDeg}, ${step.radiusDeg}, '${step.frame}')`;
    case 'box': {
      if (step.customFrame) return customBoxText(step, step.customFrame);
      const edges = [step.lonMinDeg, step.lonMaxDeg, step.latMinDeg, step.latMaxDeg];
      return `in_box(${edges.join(', ')}, '${step.frame}')`;
    }
    case 'polygon':
      return `in_polygon('${step.frame}', ${step.vertices.flat().join(', ')})`;
    case 'inside':
      return insideText(step, fields);
    case 'sample':
      return `random() < ${step.fraction}`;
  }
}

/** A brush is a range of a column, which has a loop of its own where doubles judge it exactly. */
function rangeOf(step: FilterStep, fields: readonly Field[]): PlannedRange | undefined {
  if (step.kind !== 'range') return undefined;
  const { column: text, min, max } = step;
  const expression = compileValue(text, fields);
  const exact =
    isFloat(expression.type) || Math.max(Math.abs(min), Math.abs(max)) <= Number.MAX_SAFE_INTEGER;
  return exact && !needsOf(expression).rowNumbers ? { text, expression, min, max } : undefined;
}

/** The field that an expression gives. A bare column keeps its unit and description. */
export function fieldOf(name: string, expression: Expression, fields: readonly Field[]): Field {
  return expression.kind === 'column'
    ? { ...requireField(fields, expression.name), name }
    : { name, type: expression.type };
}

export function planSteps(tableFields: readonly Field[], steps: readonly Step[]): Plan {
  const taken = new Set(tableFields.map((field) => field.name));
  const repeats = new Map<string, number>();
  let fields = [...tableFields];
  const planned = steps.map((step): PlannedStep => {
    if (step.kind === 'select') {
      fields = [...new Set(step.columns.map((name) => requireField(fields, name)))];
      return { kind: 'select', names: fields.map((field) => field.name) };
    }
    if (step.kind !== 'derive') {
      const text = filterText(step, fields);
      const expression = compileFilter(text, fields);
      // Two equal samples must not draw the same numbers, or the second would keep every row.
      const stream = `filter ${text}${'\n'.repeat(repeats.get(text) ?? 0)}`;
      repeats.set(text, (repeats.get(text) ?? 0) + 1);
      return { kind: 'filter', text, stream, expression, range: rangeOf(step, fields) };
    }
    if (taken.has(step.name)) {
      throw new InputError({
        cause: `There is already a column "${step.name}".`,
        remedy: 'Give the new column another name.',
      });
    }
    const expression = compile(step.expression, fields);
    const field = {
      ...fieldOf(step.name, expression, fields),
      ...(step.unit && { unit: step.unit }),
    };
    taken.add(step.name);
    fields = [...fields, field];
    return { kind: 'derive', field, text: step.expression, expression };
  });
  return { steps: planned, fields };
}
