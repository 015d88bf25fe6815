/** The further tables of a command such as `join`, and the flags that prepare the second. */
import { Option } from 'commander';
import { type Analysis, takesSecondTable } from '../engine/job/job';
import { julianYearOf } from '../engine/position/find-motion';
import { tableSpecOf } from '../engine/recipe/recipe';
import { newSheet, type Sheet } from '../engine/recipe/sheet';
import type { Run } from './order';
import { SECOND_ID } from './other-tables';
import { type TableFlags, tableOptions, withFlags } from './table-options';
import { UsageError } from './usage';

const SHARED = [
  ...['--where', '--table', '--schema', '--lon', '--lat'],
  ...['--unit', '--input-frame', '--input-equinox', '--input-epoch'],
];

const sharedOptions = (): Option[] =>
  tableOptions().filter(({ long }) => SHARED.includes(long as string));

function forSecond({ flags, long, parseArg, argChoices }: Option): Option {
  const option = new Option(flags.replace('--', '--other-'), `as ${long}`);
  if (argChoices) option.choices(argChoices);
  else option.parseArg = parseArg;
  return option.helpGroup('The second table:');
}

export function otherOptions(): Option[] {
  return sharedOptions().map(forSecond);
}

/** One year for several tables is meant for those that state none, and the first may not be among them. */
function withUsualEpoch(sheet: Sheet): Sheet {
  const { epoch, ...position } = sheet.position ?? {};
  if (!epoch || position.toEpoch === undefined) return sheet;
  return { ...sheet, position: { ...position, usualEpoch: julianYearOf(epoch) } };
}

/** `sheet` has the command's one view, and what the flags say of the first table. */
export async function tablesOfCommand(
  sheet: Sheet,
  analysis: Analysis,
  [first, ...rest]: string[],
  flags: TableFlags,
): Promise<Pick<Run, 'sheet' | 'inputs' | 'others'>> {
  const [view] = sheet.views;
  const isAlone = !takesSecondTable(analysis, view.params);
  if (isAlone && rest.length > 0)
    throw new UsageError('With these options the table is paired with itself. Give only one.');
  if (!isAlone && rest.length === 0)
    throw new UsageError(`"${analysis.kind}" needs a second table. Give it after the first.`);
  const given = sharedOptions().flatMap((option) => {
    const value = flags[forSecond(option).attributeName() as keyof TableFlags];
    return value === undefined ? [] : [[option.attributeName(), value] as const];
  });
  if (isAlone && given.length > 0)
    throw new UsageError('There is no second table for the --other options to apply to.');
  const prepared = await withFlags(newSheet(), Object.fromEntries(given));
  const ids = rest.map((_, at) => (at === 0 ? SECOND_ID : `table ${at + 2}`));
  const { others } = newSheet({ others: ids.map((id) => ({ ...tableSpecOf(prepared), id })) });
  const own = isAlone || prepared.position?.epoch ? sheet : withUsualEpoch(sheet);
  return {
    sheet: { ...own, views: [{ ...view, with: ids[0] }], others },
    inputs: [first],
    others: new Map(ids.map((id, at) => [id, [rest[at]]])),
  };
}
