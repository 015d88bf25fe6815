import { useSettings } from '../workspace/state/settings';

function withUnit(value: number, unit: string): string {
  const { language } = useSettings.getState();
  return value.toLocaleString(language, { style: 'unit', unit, maximumSignificantDigits: 3 });
}

export function formatMs(ms: number): string {
  return ms < 1000
    ? withUnit(Math.round(ms * 10) / 10, 'millisecond')
    : withUnit(ms / 1000, 'second');
}

export function formatBytes(bytes: number): string {
  if (bytes > 0 && bytes < 1e3) return `${Math.round(bytes)} B`;
  if (bytes >= 1e9) return withUnit(bytes / 1e9, 'gigabyte');
  return bytes >= 1e6 ? withUnit(bytes / 1e6, 'megabyte') : withUnit(bytes / 1e3, 'kilobyte');
}
