import { raised } from './number-text';

const UNIT_WITH_POWER =
  /(?<=[( ./])([ckMGnu]?(?:m|s|Hz|pc|yr|eV)|d|K|deg|sr|arcsec|arcmin|Angstrom)(?:\*\*|\^)?(-[1-4]|[2-4])(?=[) ./])/g;

/** A label that ends in its unit as a file gives it, such as "(mas yr-1)", with the powers raised. */
export function withRaisedPowers(label: string): string {
  return label.replace(/(?<=[\p{L}\p{N})]) \([^()]*\)$/u, (unit) =>
    unit.replace(UNIT_WITH_POWER, (_, name: string, power: string) => name + raised(power)),
  );
}
