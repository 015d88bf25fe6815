import { type Field, isNumeric } from '../../../engine/table/field';

/** One column for both sides, or one for each. */
export interface ErrorColumns {
  below: string;
  above: string;
}

/** How catalogs name the errors of a column `@`: below and above, or both. Case counts only in `E_@`. */
const UNEQUAL = [
  ['@err2', '@err1'],
  ['@_err2', '@_err1'],
  ['@_error_min', '@_error_max'],
  ['@_error_lower', '@_error_upper'],
  ['@_err_lower', '@_err_upper'],
  ['@_err_low', '@_err_high'],
  ['@_err_lo', '@_err_hi'],
  ['@_err_minus', '@_err_plus'],
  ['e_@', 'E_@'],
];
const EQUAL = '@_error @_err @err e_@ err_@ error_@ @_unc unc_@ @_sigma sigma_@ sig_@ @_e'.split(
  ' ',
);

/** The columns that hold the errors of a column, going by their names. */
export function errorColumnsOf(name: string, fields: readonly Field[]): ErrorColumns | undefined {
  const names = fields.filter(({ type }) => isNumeric(type)).map((field) => field.name);
  function find(pattern: string): string | undefined {
    const wanted = pattern.split('@').join(name);
    return (
      names.find((one) => one === wanted) ??
      names.find((one) => one.toLowerCase() === wanted.toLowerCase())
    );
  }
  for (const [below, above] of UNEQUAL.map((pair) => pair.map(find))) {
    if (below && above && below !== above) return { below, above };
  }
  const both = EQUAL.map(find).find(Boolean);
  return both === undefined ? undefined : { below: both, above: both };
}
