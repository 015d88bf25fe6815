/** The equinox that the comments above a table give for all of its coordinates. */
import { systemInDescription } from '../../../position/stated-system';
import { normalSystem, systemLabel } from '../../../sky/system-names';
import type { Layout } from './layout';

const SUBJECT =
  /\b(equinox|coord(inate)?s|positions|frame|coord(inate )?sys(tem)?|radec?sys|ra (and )?decl?|right ascensions? and declinations?)\b/;
const FILLER =
  /^(all|the|these|note|are|is|given|listed|refer|referred|to|in|for|at|on|of|and|sky|celestial|equatorial|reference|mean|system|decimal|deg|degrees|hours|sexagesimal|equator)$/;
const TELLING = /^(equinox|epoch|date|apparent|fk[45]|icr[sf]|[bj]?(1[89]|2[01])\d\d(\.\d+)?)$/;
const EPOCH = /\bepoch\W{0,3}(of )?[bj]?[\d.]+/gi;
/** Not the name of an object, such as B1937+21. */
const SYSTEM = /\b(fk[45]|icr[sf]|[bj]\d{4}(\.\d+)?(?![\w+-]))/gi;
const LONGEST_COMMENT = 400;

/** The words that tell the system, if the first sentence speaks of the coordinates and of nothing else. */
function statementIn(comment: string): string[] {
  const [sentence] = comment
    .toLowerCase()
    .replace(/^\W+/, '')
    .replace(/\br\.a\.|\bdecl?\./g, (word) => word.replaceAll('.', ''))
    .replace(/\b(fk|[bj]) (?=\d)/g, '$1')
    .split(/\. |; | \/ (?!dec)/);
  const text = sentence.match(/[\p{L}\d]+(\.\d+)?/gu)?.join(' ') ?? '';
  const others = text.replace(new RegExp(SUBJECT, 'g'), '').match(/\S+/g) ?? [];
  const isPlain =
    SUBJECT.test(text) && others.every((one) => FILLER.test(one) || TELLING.test(one));
  return isPlain ? text.split(' ').filter((word) => TELLING.test(word)) : [];
}

/** Whether the words name more than one equinox or more than one frame. ICRS counts as J2000. */
function disagree(words: string[]): boolean {
  const text = words.join(' ').toLowerCase();
  const years = text.replace(/icr[sf]/g, '2000').match(/\d{4}(\.\d+)?/g) ?? [];
  const isFk4 = text.includes('fk4');
  return new Set(years.map(Number)).size > 1 || (isFk4 && /fk5|icr[sf]|j\d/.test(text));
}

/** Nothing for J2000, which needs no telling. */
export function commentedSystem(lines: readonly string[]): Pick<Layout, 'system' | 'notices'> {
  const comments = lines.map((text) => text.slice(0, LONGEST_COMMENT));
  const stated = comments.flatMap(statementIn).join(' ');
  const system = systemInDescription(
    stated.replace('apparent', 'apparent places').replace('equinox date', 'equinox of date'),
  );
  if (!system || ('frame' in system && normalSystem(system).frame === 'icrs'))
    return { notices: [] };
  const mentions = comments.flatMap((text) => text.replace(EPOCH, '').match(SYSTEM) ?? []);
  const isClear =
    'frame' in system ? !disagree([stated.replace(EPOCH, ''), ...mentions]) : mentions.length === 0;
  if (isClear) return { system, notices: [] };
  const label = 'frame' in system ? systemLabel(system) : system.unsupported;
  const message = `The comments name ${label} and another system too, so neither is taken from them.`;
  return { notices: [{ message }] };
}
