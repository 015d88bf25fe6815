import { InputError } from '../errors';
import type { Analysis } from './job';

// The folder is the list: a file added there is an analysis, loaded when it is first asked for.
const modules = import.meta.glob<Analysis>(['../analyses/*.ts', '!**/*.test.ts'], {
  import: 'analysis',
});

const loaders = new Map(
  Object.entries(modules).map(([path, load]) => [path.slice('../analyses/'.length, -3), load]),
);

export const ANALYSIS_KINDS = [...loaders.keys()];

export async function loadAnalysis(kind: string): Promise<Analysis> {
  const load = loaders.get(kind);
  if (load) return load();
  throw new InputError({
    cause: `There is no analysis "${kind}".`,
    remedy: `Use one of: ${ANALYSIS_KINDS.join(', ')}.`,
  });
}
