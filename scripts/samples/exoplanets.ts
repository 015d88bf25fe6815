/** The NASA Exoplanet Archive's table of confirmed planets, under today's column names. */
import { SaxesParser } from 'saxes';

type Row = Record<string, string>;

const SUN_KELVIN = 5772;

function rowsOf(votable: string): Row[] {
  const names: string[] = [];
  const rows: string[][] = [];
  let cell = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'FIELD') names.push(attributes.name);
    if (name === 'TR') rows.push([]);
    cell = '';
  });
  parser.on('text', (text) => (cell += text));
  parser.on('cdata', (text) => (cell += text));
  parser.on('closetag', ({ name }) => name === 'TD' && rows[rows.length - 1].push(cell.trim()));
  parser.write(votable).close();
  return rows.map((cells) => Object.fromEntries(names.map((name, i) => [name, cells[i]])));
}

/** Few planets have a published flux. For the rest it follows from the star and the orbit. */
function fluxOf(row: Row): { pl_insol?: number; insol_origin?: string } {
  if (row.pl_insol) return { pl_insol: Number(row.pl_insol), insol_origin: 'published' };
  if (!row.st_rad || !row.st_teff || !row.pl_orbsmax) return {};
  const luminosity = Number(row.st_rad) ** 2 * (Number(row.st_teff) / SUN_KELVIN) ** 4;
  const flux = luminosity / Number(row.pl_orbsmax) ** 2;
  return { pl_insol: Number(flux.toPrecision(3)), insol_origin: 'calculated' };
}

export function exoplanets(votable: string): object[] {
  return rowsOf(votable).map((row) => {
    const number = (name: string): number | undefined => (row[name] ? +row[name] : undefined);
    const { pl_insol, insol_origin } = fluxOf(row);
    return {
      pl_name: row.pl_name,
      hostname: row.pl_hostname,
      ra: number('ra'),
      dec: number('dec'),
      pl_rade: number('pl_rade'),
      pl_radj: number('pl_radj'),
      pl_insol,
      insol_origin,
      discoverymethod: row.pl_discmethod,
      disc_year: number('pl_disc'),
      disc_facility: row.pl_facility,
      pl_orbper: number('pl_orbper'),
      pl_orbsmax: number('pl_orbsmax'),
      pl_bmasse: number('pl_bmasse'),
      st_teff: number('st_teff'),
      st_rad: number('st_rad'),
      sy_dist: number('st_dist'),
    };
  });
}
