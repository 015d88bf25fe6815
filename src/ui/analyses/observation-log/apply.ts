import { z } from 'zod';
import { analysis as funnel } from '../../../engine/analyses/funnel';
import {
  fitRules,
  LOG_RULES,
  type LogLabels,
  type ObservationLog,
  observationSteps,
} from '../../../engine/recipe/observation-log';
import type { Step } from '../../../engine/recipe/steps';
import { everyColumn } from '../../../engine/recipe/subsets';
import { withSteps } from '../../workspace/filters/with-steps';
import { track } from '../../workspace/state/activity';
import { currentDoc, editSheet } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { type Doc, useStore } from '../../workspace/state/store';
import { subjectOf } from '../../workspace/state/use-analysis';

export const PANEL = 'observation-log';

/** The rules that would have kept no row. They are in the recipe, so that a link says so too. */
export const logView = z.object({ leftOut: z.array(z.enum(LOG_RULES)).default([]) });

/** The rows before and after each of these steps, whatever is selected in a view. */
async function rowsKept(doc: Doc, more: Step[]): Promise<number[]> {
  const { table, preparation } = subjectOf(doc, { whole: true });
  const subject = {
    table,
    preparation: { ...preparation, steps: [...preparation.steps, ...more] },
  };
  const { result } = await track(undefined, (tracking) =>
    engine.run(subject, funnel, {}, tracking),
  );
  return result.slice(preparation.steps.length);
}

/** Adds the pipeline after the recipe's own steps, with the rules that suit this log. */
export async function cleanLog(log: ObservationLog, labels: LogLabels): Promise<void> {
  const doc = currentDoc();
  const { rules, leftOut } = await fitRules(log, (steps) => rowsKept(doc, steps));
  if (useStore.getState().currentId !== doc.id) return;
  const stored = doc.table.fields;
  await editSheet((sheet) => {
    const taken = everyColumn(stored, sheet).map(({ name }) => name);
    const steps = [...sheet.steps, ...observationSteps(log, taken, labels, rules)];
    const panels = { ...sheet.layout.panels, [PANEL]: { leftOut } };
    return withSteps({ ...sheet, layout: { ...sheet.layout, panels } }, stored, steps);
  });
}
