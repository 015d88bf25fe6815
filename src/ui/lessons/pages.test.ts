import { describe, expect, it } from 'vitest';
import { newSheet, recipeOf, type Sheet, sheetOf } from '../../engine/recipe/sheet';
import { recipeSchema } from '../../engine/recipe/recipe';
import { placeOf, turnedTo, withoutPage, withPageAdded, withPageMoved } from './pages';

const titles = ({ lesson }: Sheet): string[] | undefined => lesson?.map(({ title }) => title);
const step = { kind: 'where', expression: 'x > 1' } as const;

describe('the pages of a lesson', () => {
  it('keep the view that they were added from', () => {
    const first = withPageAdded(newSheet(), 'a');
    const second = withPageAdded({ ...first, steps: [step] }, 'b');
    expect(turnedTo(second, 0).steps).toEqual([]);
    expect(turnedTo(turnedTo(second, 0), 1)).toEqual(second);
    expect(sheetOf(recipeSchema.parse(recipeOf(second)))).toEqual(second);
  });

  it('leave alone what a page does not set', () => {
    const sheet = newSheet({ steps: [step], lesson: [{ title: 'a', text: '' }] });
    expect(turnedTo(sheet, 0).steps).toEqual([step]);
  });

  it('are moved and deleted, down to no lesson at all', () => {
    const three = ['a', 'b', 'c'].reduce(withPageAdded, newSheet());
    const moved = withPageMoved(three, 1);
    expect([titles(moved), placeOf(moved).page]).toEqual([['a', 'c', 'b'], 1]);
    expect(titles(withoutPage(moved))).toEqual(['a', 'b']);
    expect(withoutPage(withoutPage(withoutPage(moved)))).toEqual(newSheet());
  });

  it.each([-1, 7, 'x', null])('are found whatever a link gives as the page: %s', (page) => {
    const layout = { panels: { lesson: { page, about: 'body' } } };
    const sheet = newSheet({ layout, lesson: [{ title: 'a', text: '' }] });
    expect(placeOf(sheet)).toEqual({ page: 0 });
  });
});
