import { InputError } from '../../errors';
import type { Field } from '../../table/field';
import { findField } from '../../table/names';

const EARTH_RADII_PER_JUPITER = 11.209;

const USUAL_NAMES = {
  name: ['pl_name', 'toi', 'kepoi_name', 'P_NAME'],
  radius: ['pl_rade', 'koi_prad', 'P_RADIUS', 'pl_radj'],
  flux: ['pl_insol', 'koi_insol', 'P_FLUX'],
};

const MEANINGS = {
  name: "the planet's name",
  radius: "the planet's radius",
  flux: 'the stellar flux',
};

type Role = keyof typeof USUAL_NAMES;

export interface EsiColumns {
  name: string;
  flux: string;
  /** The first of these that a row has gives its radius, times `toEarth`. */
  radii: { column: string; toEarth: number }[];
}

function usual(fields: readonly Field[], role: Role): string | undefined {
  return USUAL_NAMES[role].map((name) => findField(fields, name)?.name).find(Boolean);
}

/** Whether a table looks like one of planets, even if it lacks a column that the ESI needs. */
export function isPlanetTable(fields: readonly Field[]): boolean {
  return usual(fields, 'name') !== undefined && usual(fields, 'radius') !== undefined;
}

export function findEsiColumns(
  fields: readonly Field[],
  chosen: Partial<Record<Role, string>> & { radiusUnit?: 'earth' | 'jupiter' },
): EsiColumns {
  function column(role: Role): string {
    const name = chosen[role] ?? usual(fields, role);
    if (name !== undefined) return name;
    throw new InputError({
      cause: `The ESI needs ${MEANINGS[role]}, and the table has none of the columns ${USUAL_NAMES[role].join(', ')}.`,
      remedy: `Choose the ${role} column (--${role}), or download the table with it.`,
    });
  }
  const [flux, radius, name] = [column('flux'), column('radius'), column('name')];
  const said = `${radius} ${findField(fields, radius)?.unit ?? ''}`;
  const unit = chosen.radiusUnit ?? (/radj|jup|r_?j\b/i.test(said) ? 'jupiter' : 'earth');
  const radii = [{ column: radius, toEarth: unit === 'jupiter' ? EARTH_RADII_PER_JUPITER : 1 }];
  const spare = findField(fields, 'pl_radj')?.name;
  if (spare && !chosen.radius && radius.toLowerCase() === 'pl_rade') {
    radii.push({ column: spare, toEarth: EARTH_RADII_PER_JUPITER });
  }
  return { name, flux, radii };
}
