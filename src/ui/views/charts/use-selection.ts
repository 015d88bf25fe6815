import { useShallow } from 'zustand/shallow';
import { type FilterStep, isFilter } from '../../../engine/recipe/steps';
import { useDoc } from '../../workspace/state/doc';

/** The steps that were selected in one chart. */
export function useSelection(id: string): FilterStep[] {
  return useDoc(
    useShallow(({ sheet }) => sheet.steps.filter(isFilter).filter(({ from }) => from === id)),
  );
}
