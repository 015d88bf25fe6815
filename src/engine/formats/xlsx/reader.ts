import type { Notice } from '../../notice';
import { chooseTable } from '../json/choose-table';
import { gridSource } from '../json/grid';
import { spoolRows } from '../json/spool-rows';
import type { Reader } from '../reader';
import { emptyFile } from '../text/detect/not-a-table';
import { type Blanked, readSheet } from './sheet';
import { readWorkbook, type Sheet } from './workbook';

function blankedNotices({ error, formula }: Blanked): Notice[] {
  return [
    error && `Cells with errors, such as ${error}, were read as empty.`,
    formula &&
      `Formulas with no saved result, such as the one in ${formula}, were read as empty. Open the workbook in a spreadsheet program and save it.`,
  ].flatMap((message) => (message ? [{ message }] : []));
}

/** The sheets to try when none is asked for: the visible ones first. */
function usualOrder(sheets: Sheet[]): number[] {
  return [...sheets.keys()].sort((a, b) => Number(sheets[a].hidden) - Number(sheets[b].hidden));
}

export const reader: Pick<Reader, 'open'> = {
  async open(file, context) {
    const { options } = context;
    const workbook = await readWorkbook(file, context);
    const names = workbook.sheets.map(({ name }) => name);
    for (const usual of usualOrder(workbook.sheets)) {
      const { index, tables, notices, detected } = chooseTable(
        file.name,
        'sheet',
        names,
        usual,
        options,
      );
      const part = await workbook.sheets[index].open();
      const blanked: Blanked = {};
      const source = await gridSource(
        file,
        () => readSheet(part, workbook, context, blanked),
        options,
      );
      if (!source && options.table !== undefined)
        throw emptyFile(file, `The sheet "${names[index]}" is empty.`);
      if (!source) continue;
      const opened = await spoolRows(file.name, source, context);
      return {
        ...opened,
        format: 'Excel workbook',
        tables,
        detected: { ...opened.detected, ...detected },
        notices: [...notices, ...opened.notices, ...blankedNotices(blanked)],
      };
    }
    throw emptyFile(file, 'Every sheet of the workbook is empty.');
  },
};
