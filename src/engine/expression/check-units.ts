/** A magnitude from a parallax in arcseconds looks fine and is wrong by 15, so a wrong unit is refused. */
import type { Field } from '../table/field';
import { faultAt } from './fault';
import { quoteName } from './quote';
import type { Call, Expression } from './tree';

interface Takes {
  /** The argument that must be in `unit`. It is the last, unless a zero point follows. */
  at: number;
  unit: string;
  /** What turns each other unit into it. */
  factors: Record<string, string>;
}

const PARSECS = { unit: 'pc', factors: { kpc: '1000', Mpc: '1e6', Gpc: '1e9', lyr: '0.306601' } };

const TAKES: Record<string, Takes | undefined> = {
  abs_mag: { at: 1, unit: 'mas', factors: { arcsec: '1000', uas: '0.001' } },
  abs_mag_distance: { at: 1, ...PARSECS },
  distmod: { at: 0, ...PARSECS },
  flux_to_mag: {
    at: 0,
    unit: 'Jy',
    factors: { mJy: '0.001', uJy: '1e-6', µJy: '1e-6', nJy: '1e-9', nanomaggy: '3.631e-6' },
  },
};

/** How an argument is written and its unit, if it is a bare column or a cosmological distance. */
function measureOf(arg: Expression, fields: readonly Field[]): { text: string; unit?: string } {
  if (arg.kind === 'call' && /^(comoving|luminosity)_distance$/.test(arg.name))
    return { text: `${arg.name}(…)`, unit: 'Mpc' };
  const field = fields.find(({ name }) => arg.kind === 'column' && name === arg.name);
  return { text: quoteName(field?.name ?? ''), unit: field?.unit };
}

/** `offset` is that of the last argument. */
export function checkUnits({ name, args }: Call, fields: readonly Field[], offset: number): void {
  const takes = TAKES[name];
  if (takes?.at !== args.length - 1) return;
  const { text, unit = '' } = measureOf(args[takes.at], fields);
  if (!Object.hasOwn(takes.factors, unit)) return;
  const cause = `${text} is in ${unit}, and ${name} takes ${takes.unit}.`;
  throw faultAt(offset, cause, `Write ${takes.factors[unit]} * ${text}.`);
}
