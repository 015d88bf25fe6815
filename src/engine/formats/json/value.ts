/**
 * A JSON value or a spreadsheet cell. A number written without a point or an exponent is a bigint,
 * which keeps 64-bit ids exact and tells `1` from `1.0`.
 */
export type Value = null | boolean | bigint | number | string | Value[] | Members;

/** An object, in the order written. Its keys are only ever data, `__proto__` too. */
export class Members {
  constructor(
    readonly keys: string[],
    readonly values: Value[],
  ) {}

  get(key: string): Value | undefined {
    return this.values[this.keys.indexOf(key)];
  }
}

function jsonOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(jsonOf).join(',')}]`;
  if (value instanceof Members) {
    return `{${value.keys.map((key, i) => `${jsonOf(key)}:${jsonOf(value.values[i])}`).join(',')}}`;
  }
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** Text as it is, and anything else as JSON. */
export function textOf(value: Value): string {
  return typeof value === 'string' ? value : jsonOf(value);
}
