/** Input past one of these is refused. Each is far above what real catalogs need. */
export const LIMITS = {
  /** One line or record of text, one XML cell, one FITS row. */
  lineBytes: 16 * 2 ** 20,
  columns: 10_000,
  /** Elements inside elements in XML, arrays and objects inside each other in JSON. */
  documentDepth: 100,
  expressionDepth: 100,
  /** What one gzip or zip file may inflate to. */
  inflatedBytes: 64 * 2 ** 30,
  /** What one Parquet column chunk or Arrow batch may decode to. */
  blockBytes: 2 ** 31 - 1,
} as const;
