import type { Operation } from './params';

type Powers = [name: string, power: number][];

const FACTOR = /^([\p{L}_]+)(?:\^|\*\*)?([+-]?\d+)?$/u;

/** The factors of a unit such as `km/s` or `erg cm-2`. Undefined for one that is not that simple. */
function powersOf(unit = ''): Powers | undefined {
  const powers: Powers = [];
  for (const [at, part] of unit.split('/').entries()) {
    for (const factor of part.split(/[\s.]+|(?<!\*)\*(?!\*)/)) {
      if (factor === '' || factor === '1') continue;
      const [, name, power = 1] = FACTOR.exec(factor) ?? [];
      if (!name) return undefined;
      powers.push([name, at > 0 ? -power : +power]);
    }
  }
  return powers;
}

/** The first unit times the second to the power `sign`, as FITS writes it: `mK km-1 s`. */
function product(first: string | undefined, second: string, sign: 1 | -1): string | undefined {
  if (first === second && sign < 0) return undefined;
  const [own, others] = [powersOf(first), powersOf(second)];
  if (!own || !others) return `${first ? `(${first})` : 1}${sign > 0 ? ' ' : '/'}(${second})`;
  const total = new Map<string, number>();
  for (const [name, power] of own) total.set(name, (total.get(name) ?? 0) + power);
  for (const [name, power] of others) total.set(name, (total.get(name) ?? 0) + sign * power);
  const factors = [...total].filter(([, power]) => power !== 0);
  return factors.map(([name, power]) => (power === 1 ? name : name + power)).join(' ') || undefined;
}

/** Whether two maps are added or subtracted although they are not in one unit. */
export function unitsClash(op: Operation, first?: string, second?: string): boolean {
  if (op !== 'add' && op !== 'subtract') return false;
  return (second ? product(first, second, -1) : first || undefined) !== undefined;
}

/** The unit of the result. Units are never converted. */
export function unitOf(op: Operation, first?: string, second?: string): string | undefined {
  if (unitsClash(op, first, second)) return undefined;
  if (!second || (op !== 'multiply' && op !== 'divide')) return first;
  return product(first, second, op === 'multiply' ? 1 : -1);
}
