const USUAL_PARTITIONS = 100;
const LEAST_TARGET = 10;

/** A round number of rows that gives about a hundred partitions, or a few less. */
export function defaultTarget(rows: number): number {
  const share = Math.max(LEAST_TARGET, rows / USUAL_PARTITIONS);
  const power = 10 ** Math.floor(Math.log10(share));
  return power * ([1, 2, 5].find((digit) => digit * power >= share) ?? 10);
}

/** About twice as many rectangles in a band as there are bands, which suits the whole sky. */
export function defaultBands(rows: number, target: number): number {
  return Math.max(1, Math.round(Math.sqrt(rows / target / 2)));
}
