import {
  addressOf,
  isSameOrigin,
  originsBehind,
  type OutsideOrigin,
} from '../../engine/recipe/origins';
import { recipeOf, type Sheet, sheetOf } from '../../engine/recipe/sheet';
import { heldFor } from '../workspace/state/held';
import { originsIn } from './link-tables';

/** An argument for a POSIX shell. */
const quoted = (text: string): string =>
  /^[\w=./:+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The address or the file of a table, where it has just one. */
function inputOf(origin: OutsideOrigin): string | undefined {
  const sources = heldFor(origin)?.sources ?? [];
  return addressOf(origin) ?? (sources.length === 1 ? sources[0].name : undefined);
}

/** The arguments that give `skysift run` a recipe's tables. `words` stand for those that the user fills in. */
export function runInputs(sheet: Sheet, words: { data: string; otherData: string }): string[] {
  const { others } = sheetOf(recipeOf(sheet));
  const isResult = sheet.origin?.kind === 'result';
  const own = isResult ? undefined : originsBehind(sheet.origin)[0];
  // The command comes with the samples.
  const needed = originsIn(sheet).filter((one) => one.kind !== 'sample' && !isSameOrigin(one, own));
  const unnamed = others
    .filter(({ origin }) => !origin)
    .map(({ id }) => `${id}=${words.otherData}`);
  const inputs = needed.map(inputOf);
  const named = needed.map((origin, at) => {
    const id = others.find((other) => isSameOrigin(other.origin, origin))?.id;
    // Files that are called alike lie in different folders, which the page does not know.
    const isClear = inputs[at] && inputs.indexOf(inputs[at]) === at;
    return `${id}=${isClear ? inputs[at] : words.otherData}`;
  });
  const pairs = [...named, ...unnamed].map((pair) => `--with ${quoted(pair)}`);
  return isResult ? pairs : [words.data, ...pairs];
}
