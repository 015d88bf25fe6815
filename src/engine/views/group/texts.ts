import { sum } from 'd3-array';
import { formatValue } from '../../figure/number-text';
import type { Language } from '../../figure/scene';
import { histMessages } from '../hist/messages';
import { withUnit } from '../hist/scene';
import type { BarsData } from './data';
import { barsMessages } from './messages';

export function barLabels({ keys }: BarsData, language: Language): string[] {
  const textOf = (key: string | null): string =>
    key === '' ? '“”' : (key ?? barsMessages[language].noValue);
  return keys.map((parts) => parts.map(textOf).join(' · ') || histMessages[language].whole);
}

export function valueText({ measure }: BarsData, value: number, language: Language): string {
  return measure ? formatValue(value) : value.toLocaleString(language);
}

export function measureLabel({ measure }: BarsData, language: Language): string {
  return measure ? withUnit(measure) : histMessages[language].rows;
}

export function keysLabel({ by }: BarsData): string {
  return by.map(withUnit).join(' · ');
}

/** Says what is left out when only the first `drawn` bars are drawn. */
export function othersNote(data: BarsData, drawn: number, language: Language): string | undefined {
  const { keys, others, measure, values } = data;
  const words = barsMessages[language];
  const groups = others.groups + keys.length - drawn;
  if (groups === 0) return keys.length === 0 ? words.noRows : undefined;
  const note = words.others(groups.toLocaleString(language));
  if (others.rows === undefined || (measure && drawn < keys.length)) return note;
  return words.inRows(note, (others.rows + sum(values.subarray(drawn))).toLocaleString(language));
}
