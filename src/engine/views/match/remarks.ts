import { sum } from 'd3-array';
import { formatValue } from '../../figure/number-text';
import type { Language } from '../../figure/scene';
import type { MatchData, MatchLook } from './data';
import { matchMessages } from './messages';
import { shownOf } from './scene';

function angleText(arcsec: number): string {
  if (arcsec >= 3600) return `${formatValue(arcsec / 3600, 2)}°`;
  return arcsec >= 60 ? `${formatValue(arcsec / 60, 2)}′` : `${formatValue(arcsec, 2)}″`;
}

/** How many of the pairs are probably chance, and how that is known. */
function chanceText(
  pairs: number,
  chance: NonNullable<MatchData['chance']>,
  language: Language,
): string {
  const words = matchMessages[language];
  const [count, shift] = [chance.pairs.toLocaleString(language), angleText(chance.shiftArcsec)];
  if (chance.pairs === 0) return words.noChance(shift);
  if (chance.pairs >= pairs) return words.allChance(count, shift);
  const share = (chance.pairs / pairs).toLocaleString(language, {
    style: 'percent',
    maximumSignificantDigits: 2,
  });
  return words.someChance(count, share, shift);
}

export function matchRemarks(data: MatchData, look: MatchLook, language: Language): string[] {
  const words = matchMessages[language];
  const count = (value: number): string => value.toLocaleString(language);
  const { chance, offsets } = data;
  const pairs = sum(data.counts);
  const remarks = [words.matched(count(pairs), data.other)];
  if (pairs === 0) return remarks;
  if (chance) remarks.push(chanceText(pairs, chance, language));
  if (!offsets || shownOf(data, look) === 'separations') return remarks;
  if (offsets.east.length < pairs) remarks.push(words.sampled(count(offsets.east.length)));
  // What is less than a microarcsecond is only rounding.
  const [east, north] = offsets.median.map((arcsec) => Math.round(1e6 * arcsec) / 1e6);
  const size = (arcsec: number): string => `${formatValue(Math.abs(arcsec), 2)}″`;
  const eastward = `${size(east)} ${east < 0 ? words.ways.west : words.ways.east}`;
  const northward = `${size(north)} ${north < 0 ? words.ways.south : words.ways.north}`;
  return [...remarks, words.medianOffset(eastward, northward)];
}
