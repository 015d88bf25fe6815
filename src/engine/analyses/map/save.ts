import type { Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { writeBatch } from '../../job/write';
import type { HealpixMap } from '../../sky/healpix-map';
import { descriptionOf } from './description';
import { mapTable } from './table';
import type { Zeros } from './zeros';

/** Writes a map as a HEALPix FITS file, as a MOC of its pixels, or as a table of them. */
export async function saveMap(
  job: Pick<Job, 'name' | 'notice'>,
  { map, zeros }: { map: HealpixMap; zeros?: Zeros },
  ordering: 'ring' | 'nested',
  target: Target,
): Promise<Stream> {
  if (target.format === 'moc') return (await import('../../formats/fits/moc-writer')).mocFits(map);
  const description = descriptionOf(map, zeros);
  if (target.format !== 'fits')
    return writeBatch(job, mapTable({ ...map, label: description }, ordering), target);
  const { healpixFits } = await import('../../formats/fits/healpix-writer');
  return healpixFits(map, ordering, description);
}
