import { groups } from 'd3-array';
import type { Language } from '../../figure/scene';
import type { Sheet } from '../../recipe/sheet';
import { stepText } from '../../recipe/step-text';
import { type FilterStep, isFilter } from '../../recipe/steps';
import { visibleSubsets } from '../../recipe/subsets';
import { shortYear } from '../../table/motion';
import { captionMessages } from './figure-messages';

/** What a figure says of the table behind it. */
export interface Facts {
  sheet: Sheet;
  /** The name of the table. */
  name: string;
  /** The rows that pass every filter and selection, and those before any. One may be unknown. */
  rows?: number;
  allRows?: number;
  /** Whether a column's name or an expression gives a time. */
  isTime(value: string): boolean;
}

export interface CaptionedPanel {
  id: string;
  /** Such as "(a)". The only panel of a figure has none. */
  letter?: string;
  remarks: string[];
}

/** A subset that was drawn freehand has hundreds of numbers in its condition. */
const MAX_CHARACTERS = 160;

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > MAX_CHARACTERS
    ? `${characters.slice(0, MAX_CHARACTERS / 2).join('')}…`
    : text;
}

const sentence = (text: string): string => (/[.…]$/.test(text) ? text : `${text}.`);

/** The row count, the filters, selections and subsets, and what the panels have to remark. */
export function captionText(facts: Facts, panels: CaptionedPanel[], language: Language): string {
  const { sheet, rows, allRows = rows ?? 0, isTime } = facts;
  const words = captionMessages[language];
  const count = (value: number): string => value.toLocaleString(language);
  const list = (heading: string, items: string[]): string[] =>
    items.length > 0 ? [heading + words.colon + items.join(words.semicolon)] : [];
  const texts = (steps: FilterStep[]): string[] =>
    steps.map((step) => step.label ?? stepText(step, isTime, language));
  const filters = sheet.steps.filter(isFilter);
  const selections = filters.filter(({ from }) => from !== undefined);
  const headingOf = ({ from }: FilterStep): string => {
    const panel = panels.find(({ id }) => id === from);
    if (!panel) return words.selection;
    return panel.letter ? words.selectionIn(panel.letter) : words.selectionHere;
  };
  const all = words.rows(count(allRows), allRows === 1);
  const kept = rows === undefined || rows === allRows ? all : words.part(count(rows), all);
  const epoch = sheet.position?.toEpoch;
  const subsets = visibleSubsets(sheet).map(
    ({ name, expression }) => `${name} (${shortened(expression)})`,
  );
  return [
    selections.length > 0 && rows !== undefined ? words.selected(kept) : kept,
    ...(epoch === undefined ? [] : [words.epoch(String(shortYear(epoch)))]),
    ...list(words.filters, texts(filters.filter(({ from }) => from === undefined))),
    ...groups(selections, headingOf).flatMap(([heading, steps]) => list(heading, texts(steps))),
    ...list(words.subsets, subsets),
    ...panels.flatMap(({ letter, remarks }) =>
      remarks.map((remark, at) => (letter && at === 0 ? `${letter} ${remark}` : remark)),
    ),
  ]
    .map(sentence)
    .join(' ');
}

export function creditText(credit: string, language: Language): string {
  const { data, colon } = captionMessages[language];
  return credit.trim() && sentence(data + colon + credit.trim());
}
