// Wrote the files in ../fixtures/version-2/, with the code of the release that brought that version.
// They stand for what users hold, so they never change: a new version gets a new folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { CANVAS, openSource } from '../../views/testing/draw';
import { fitLink } from '../fit-link';
import { gatherResults, gatherRows } from '../gather';
import { linkFragment } from '../link';
import { recipeText } from '../recipe-file';
import { resultsText } from '../results';
import { EVERY_VIEW, NEBULAE, STARS } from './every-view';

const folder = new URL('../fixtures/version-2/', import.meta.url);
const save = (name: string, text: string) => writeFileSync(new URL(name, folder), text);

/** Call it from a test, since it uses the tests' engine. */
export async function makeVersion2() {
  const source = await openSource(STARS, EVERY_VIEW, { nebulae: NEBULAE });
  const { results } = await gatherResults(source, { sizeOf: () => CANVAS, allRows: () => 40 });
  const page = resultsText({ ...results, firstRows: await gatherRows(source, 3) });
  const recipe = recipeText(source.sheet);
  const label = {
    version: 2,
    recipe: JSON.parse(recipe),
    analysis: 'group',
    table: 'stars',
    rows: 34,
  };

  mkdirSync(folder, { recursive: true });
  save('recipe.json', recipe);
  save('link.txt', await linkFragment(source.sheet));
  save('link-with-results.txt', (await fitLink(results)).fragment);
  save(
    'page.html',
    `<!doctype html>\n<script type="application/json" id="skysift-results">${page.replaceAll('<', '\\u003c')}</script>`,
  );
  save('result-metadata.json', JSON.stringify(label));
}
