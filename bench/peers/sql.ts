import { ICRS_TO_GALACTIC, NSIDE } from '../job.ts';

/** The job in DuckDB's SQL, with HEALPix (RING) as plain arithmetic and not a function per row. */
export function mapSql(path: string): string {
  const source = path.endsWith('.csv') ? 'read_csv' : 'read_parquet';
  const [gx, gy, gz] = ICRS_TO_GALACTIC.map(
    ([a, b, c]) => `${a}::DOUBLE * x + ${b}::DOUBLE * y + ${c}::DOUBLE * z`,
  );
  const n = NSIDE;
  return `
    WITH vectors AS (
      SELECT cos(radians(dec)) * cos(radians(ra)) AS x, cos(radians(dec)) * sin(radians(ra)) AS y, sin(radians(dec)) AS z
      FROM ${source}('${path.replaceAll("'", "''")}')),
    turned AS (SELECT atan2(${gy}, ${gx}) * 2 / pi() AS angle, ${gz} AS z FROM vectors),
    wrapped AS (SELECT if(angle < 0, angle + 4, angle) AS t, z, abs(z) <= 2 / 3 AS belt FROM turned),
    scaled AS (SELECT *, if(belt, 0, ${n} * sqrt(3 * (1 - abs(z)))) AS s FROM wrapped),
    edges AS (
      SELECT t, z, belt,
        floor(if(belt, ${n} * (0.5 + t - 0.75 * z), (t - floor(t)) * s))::INT AS up,
        floor(if(belt, ${n} * (0.5 + t + 0.75 * z), (1 - t + floor(t)) * s))::INT AS down
      FROM scaled),
    rings AS (SELECT *, if(belt, ${n + 1} + up - down, up + down + 1) AS ring FROM edges)
    SELECT CASE
        WHEN belt THEN ${2 * n * (n - 1)} + (ring - 1) * ${4 * n} + ((up + down + ${7 * n + 2} - (ring & 1)) >> 1) % ${4 * n}
        WHEN z > 0 THEN 2 * ring * (ring - 1) + floor(t * ring)::INT
        ELSE ${12 * n * n} - 2 * ring * (ring + 1) + floor(t * ring)::INT
      END AS pixel, count(*)::INT AS count
    FROM rings GROUP BY pixel`;
}
