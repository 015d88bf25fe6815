import type { Job } from '../../job/job';
import { hatsColumns, type HatsColumns, HEALPIX_FIELD } from '../../partitioned/hats-files';
import type { Contents } from '../../partitioned/index-file';
import { choiceOf, positionColumns } from '../../table/position';
import type { PartitionParams } from './params';

type Table = Pick<Job, 'name' | 'fields' | 'position' | 'detected'>;

/** The format and the columns of the files that a partitioning of this table has. */
export function contentsOf(
  { name, fields, position, detected }: Table,
  { by, format = by === 'sky' ? 'csv' : 'parquet' }: PartitionParams,
): Contents & { hats?: HatsColumns } {
  const has = (column: string): boolean => fields.some((field) => field.name === column);
  const contents = {
    name,
    format,
    header: format !== 'csv' || detected.header !== false,
    columns: fields,
    position: position && positionColumns(position).every(has) ? choiceOf(position) : null,
  };
  if (by !== 'healpix' || !position) return contents;
  const hats = hatsColumns(fields, position);
  return {
    ...contents,
    hats,
    columns: [HEALPIX_FIELD, ...hats.kept, ...hats.added],
    position: contents.position ?? { lon: hats.ra, lat: hats.dec, frame: 'icrs', unit: 'deg' },
  };
}
