/**
 * Which code page some bytes that are not UTF-8 are in. A table has too few words for chardet's
 * statistics alone, so a page must first spell them as its languages do; chardet ranks those that do.
 */
import { analyse } from 'chardet';
import { concatBytes } from '../../../bytes';
import { decodePiece, type Encoding } from '../encoding';

interface CodePage {
  encoding: Encoding;
  /** chardet's names for it, and for pages that have their letters at the same bytes. */
  names: string[];
  /** From 0 to 1: the share of what is not ASCII that reads as ordinary writing. */
  fit(text: string, bytes: Uint8Array): number;
}

/** By this much another script must fit better than Windows-1252. */
const CLEAR_LEAD = 0.25;
/** Fits this close count as equal. */
const NEAR = 0.15;
const FEWEST_BYTES = 3;
/** chardet does not weigh fewer characters than these, so a shorter text is repeated. */
const CHARDET_BYTES = 200;
/** Below this many bytes, chardet cannot tell one language in Latin letters from another. */
const LATIN_BYTES = 200;

const PUNCTUATION = /^[\u00a0«»‘’“”„…–—•·°±×µ€£§©®™²³¹½¼¾ºª´¿¡№]+$/;
const UNLIKE_LATIN = [
  // Accented letters in a row, or as a whole word, or a capital after a small letter.
  /[À-ÖØ-öø-ž]{3}|^[À-ÖØ-öø-ž]{2}$|\p{Ll}[À-ÖØ-Þ]/u,
  // A sign inside a word, or at the end of one that is too long for a unit.
  /\p{L}[³¹£¿¡¼½¾±®©]\p{Ll}|\p{L}{4}[³¹]/u,
  // A sign beside an accented letter or another sign.
  /[£§±³¹¼½¾º][¡-ª¬-º¼-ÿ]|[¡-ª¬-º¼-ÿ][£§±³¹¼½¾º¿¡µ]/,
];
const CASED = /^\p{Lu}?\p{Ll}*$/u;

const foreignCount = (text: string): number => text.replace(/\p{ASCII}/gu, '').length;

/** The mean of `weigh` over the matches of `pattern`, by their characters outside ASCII. */
function share(text: string, pattern: RegExp, weigh: (match: string) => number): number {
  const matches = text.match(pattern) ?? [];
  const good = matches.reduce((sum, match) => sum + foreignCount(match) * weigh(match), 0);
  return good / Math.max(1, foreignCount(text));
}

/** Accents come one or two at a time among plain letters, and signs stand outside words. */
function latinFit(text: string): number {
  return share(text, /[a-z\P{ASCII}]+/giu, (word) => {
    if (/^(±[¼½¾]|[¼½¾]°)$/.test(word)) return 1;
    const signs = word.replace(/(?![ƒˆµºª])\p{L}/gu, '');
    const isOdd =
      (signs !== '' && !PUNCTUATION.test(signs)) || UNLIKE_LATIN.some((odd) => odd.test(word));
    return isOdd ? 0 : 1;
  });
}

/** For an alphabet of its own. Small letters in one page are often capitals in another. */
function alphabetFit(isWord: (lowerCase: string) => boolean): CodePage['fit'] {
  return (text) =>
    share(text, /\p{L}+|\P{ASCII}/gu, (word) => {
      if (PUNCTUATION.test(word)) return 0.5;
      if (!isWord(word.toLowerCase())) return 0;
      return CASED.test(word) ? 1 : word === word.toUpperCase() ? 0.7 : 0;
    });
}

const cyrillicFit = alphabetFit(
  (word) =>
    /^(?![ъыь])[а-яёіїєґўђјљњћџ]+$/.test(word) &&
    (word.length < 4 || /[аеёиоуъыэюяіїє]/.test(word)),
);
const greekFit = alphabetFit(
  (word) => /^[ΐά-ώ]+$/.test(word) && !/ς.|.σ$|[άέήίόύώ].*[άέήίόύώ]/.test(word),
);

/** For pages of two bytes a character, each of which keeps its everyday ones under some first bytes. */
function everydayFit(...leads: [first: number, last: number][]): CodePage['fit'] {
  return (text, bytes) => {
    let [everyday, all] = [0, 0];
    for (let at = 0; at < bytes.length; at++) {
      const lead = bytes[at];
      if (lead < 0x80) continue;
      if (leads.some(([first, last]) => lead >= first && lead <= last)) everyday++;
      all++;
      at++;
    }
    const broken = text.match(/[\ufffd\p{Co}]/gu)?.length ?? 0;
    // Chinese and Japanese have no spaces between words, unlike an alphabet that is mistaken for them.
    const spaced = text.match(/\p{sc=Han} (?=\p{sc=Han})/gu)?.length ?? 0;
    return Math.max(0, everyday - 5 * broken - spaced) / all;
  };
}

const WESTERN: CodePage = {
  encoding: 'windows-1252',
  names: ['windows-1252', 'ISO-8859-1'],
  fit: latinFit,
};
const CENTRAL: CodePage[] = [
  { encoding: 'windows-1250', names: ['windows-1250', 'ISO-8859-2'], fit: latinFit },
  { encoding: 'iso-8859-2', names: ['ISO-8859-2'], fit: latinFit },
];
/** Where nothing else decides, the earlier is taken. */
const OTHER_SCRIPTS: CodePage[] = [
  { encoding: 'windows-1251', names: ['windows-1251'], fit: cyrillicFit },
  { encoding: 'shift_jis', names: ['Shift_JIS'], fit: everydayFit([0x81, 0x83], [0x88, 0x98]) },
  { encoding: 'euc-kr', names: ['EUC-KR'], fit: everydayFit([0xa1, 0xa3], [0xb0, 0xc8]) },
  { encoding: 'gb18030', names: ['GB18030'], fit: everydayFit([0xa1, 0xa3], [0xb0, 0xd7]) },
  { encoding: 'euc-jp', names: ['EUC-JP'], fit: everydayFit([0xa1, 0xa5], [0xb0, 0xcf]) },
  { encoding: 'big5', names: ['Big5'], fit: everydayFit([0xa1, 0xc6]) },
  { encoding: 'koi8-r', names: ['KOI8-R'], fit: cyrillicFit },
  { encoding: 'windows-1253', names: ['windows-1253', 'ISO-8859-7'], fit: greekFit },
  { encoding: 'iso-8859-5', names: ['ISO-8859-5'], fit: cyrillicFit },
  { encoding: 'ibm866', names: [], fit: cyrillicFit },
];

interface Scored {
  encoding: Encoding;
  fit: number;
  confidence: number;
  /** How many bytes spell what is not ASCII. A character's second byte may look like a letter. */
  foreignBytes: number;
}

/** Those that fit about as well as the best, by chardet's confidence, and then the others. */
function ranked(pages: Scored[]): Scored[] {
  const best = Math.max(...pages.map(({ fit }) => fit));
  const rank = ({ fit, confidence }: Scored): number =>
    fit + (fit >= best - NEAR ? confidence / 100 : -1);
  return pages.toSorted((a, b) => rank(b) - rank(a));
}

/** The likeliest page for `words`, and after it the others that could be meant. */
export function likelyCodePages(words: Uint8Array): Encoding[] {
  const copies = Math.ceil(CHARDET_BYTES / words.length);
  const matches = analyse(concatBytes(Array<Uint8Array>(copies).fill(words)));
  const score = ({ encoding, names, fit }: CodePage): Scored => {
    const isWestern = encoding === WESTERN.encoding;
    const text = isWestern ? decodePiece(words, encoding) : new TextDecoder(encoding).decode(words);
    const confidence = matches.find(({ name }) => names.includes(name))?.confidence ?? 0;
    const foreignBytes = words.length - (text.length - foreignCount(text));
    return { encoding, fit: fit(text, words), confidence, foreignBytes };
  };
  const western = score(WESTERN);
  const [central] = ranked(CENTRAL.map(score));
  const scripts = ranked(OTHER_SCRIPTS.map(score));
  const readsCentral =
    central.fit > western.fit + NEAR ||
    (central.fit >= western.fit &&
      words.length >= LATIN_BYTES &&
      central.confidence > 1.5 * western.confidence + 5);
  const latin = readsCentral ? [central, western] : [western, central];
  const isScript =
    scripts[0].foreignBytes >= FEWEST_BYTES &&
    scripts[0].fit >= Math.max(0.5, latin[0].fit + CLEAR_LEAD);
  const [first, ...others] = isScript ? [...scripts, ...latin] : [...latin, ...scripts];
  const rivals = others.filter(({ fit }) => fit >= 0.6).slice(0, 3);
  return [...new Set([first, ...rivals, western])].map(({ encoding }) => encoding);
}
