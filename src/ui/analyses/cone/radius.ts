const UNITS: [pattern: RegExp, perDeg: number][] = [
  [/^(|°|d|deg)$/i, 1],
  [/^(['′’]|m|arcmin)$/i, 60],
  [/^(["″”]|''|s|arcsec)$/i, 3600],
];

/** Degrees from text such as `0.5`, `30'` or `10 arcsec`; undefined unless from 0 to 180. */
export function parseRadiusDeg(text: string): number | undefined {
  const [, digits, unit] = /^(\d*[.,]?\d+(?:e[+-]?\d+)?)\s*(.*)$/i.exec(text.trim()) ?? [];
  const perDeg = UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? NaN;
  const radiusDeg = Number(digits?.replace(',', '.')) / perDeg;
  return radiusDeg <= 180 ? radiusDeg : undefined;
}
