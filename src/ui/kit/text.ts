import { type Language, useSettings } from '../workspace/state/settings';

export { formatValue } from '../../engine/figure/number-text';

export type Translated<Words> = Record<Language, Words>;

/** A feature's words. The compiler holds Spanish and French to the same keys as English. */
export function defineText<Words>(
  words: { en: Words } & Translated<NoInfer<Words>>,
): Translated<Words> {
  return words;
}

export function useText<Words>(words: Translated<Words>): Words {
  return words[useSettings((settings) => settings.language)];
}

const countFormats: Partial<Record<Language, Intl.NumberFormat>> = {};

/** A count with the reader's own digit grouping. */
export function formatCount(count: number | bigint): string {
  const { language } = useSettings.getState();
  return (countFormats[language] ??= new Intl.NumberFormat(language)).format(count);
}

/** Unix seconds as a date and time in UTC. */
export function formatTime(unixSeconds: number): string {
  const date = new Date(unixSeconds * 1000);
  return Number.isNaN(date.getTime()) ? '–' : date.toISOString().slice(0, -8).replace('T', ' ');
}
