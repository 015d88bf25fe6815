import { analysis } from '../../../../engine/analyses/words';
import type { Field } from '../../../../engine/table/field';
import { useDoc } from '../../../workspace/state/doc';
import { useParams } from '../../../workspace/state/use-params';

export const ID = 'words';

const TEXT_NAMES = [/^line$/, /title|abstract/i, /text|descr|comment|remark|note/i, /./];

export const isText = ({ type }: Field): boolean => type === 'text';

function likelyText(fields: Field[]): string | undefined {
  const names = fields.filter(isText).map(({ name }) => name);
  return TEXT_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name))).at(0);
}

type Counting = ReturnType<typeof useParams<typeof analysis.params, { column?: string } | null>>;

/** The word count in the recipe, which the panel and the picture share. */
export function useCounting(): Counting {
  const likely = useDoc((doc) => likelyText(doc.description.fields));
  const isProse = useDoc(({ table }) => table.layout.detected.format === 'lines');
  return useParams(ID, analysis, likely === undefined ? null : isProse ? {} : { column: likely });
}
