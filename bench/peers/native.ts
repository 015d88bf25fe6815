import { runPython } from '../../interop/python.ts';
import { ICRS_TO_GALACTIC, MAP_FLAGS, NSIDE, parseCounts, type Run } from '../job.ts';
import { skysift, timed } from '../setup.ts';
import { mapSql } from './sql.ts';

async function python(...args: string[]): Promise<Run> {
  const { stdout } = await runPython('bench/peers/peers.py', ...args);
  return { seconds: parseFloat(stdout), counts: parseCounts(stdout) };
}

export const duckdb = (file: string): Promise<Run> => python('duckdb', mapSql(file));

export const astropy = (file: string): Promise<Run> =>
  python('astropy', file, JSON.stringify(ICRS_TO_GALACTIC));

/** Timed from start to exit, as it is a command. */
export async function stilts(file: string): Promise<Run> {
  const { seconds, stdout } = await timed('stilts', [
    'tskymap',
    `in=${file}`,
    'icmd=addskycoords icrs galactic ra dec l b',
    'lon=l',
    'lat=b',
    `tiling=healpixring${Math.log2(NSIDE)}`,
    'runner=parallel',
    'ofmt=csv',
  ]);
  // Its galactic frame differs from astropy's by some milliarcseconds.
  return { seconds, counts: parseCounts(stdout), movedShare: 1e-5 };
}

export async function skysiftCommand(file: string, ...flags: string[]): Promise<Run> {
  const { seconds, stdout } = await skysift('map', file, ...MAP_FLAGS, ...flags);
  return { seconds, counts: parseCounts(stdout) };
}
