import { z } from 'zod';
import { defineOrigin } from './kind';

/** Files on the user's machine. */
export const files = defineOrigin({
  schema: z.strictObject({
    kind: z.literal('files'),
    /** The name that the table has from them. */
    name: z.string(),
    /** What tells them from other files that give the same name. */
    label: z.string().optional(),
  }),
  name: ({ name, label }) => label ?? name,
});

type Files = z.infer<typeof files.schema>;

function isFiles(origin: { kind: string }): origin is Files {
  return origin.kind === 'files';
}

/** The label of the `number`th of the files that are called alike. */
export function labelOf(file: string, number: number): string {
  return number > 1 ? `${file} (${number})` : file;
}

/**
 * The origin whose name a file bears, by its path. Of several, that with the longest name. Of those
 * that came from files called alike, it is the first that is among the `wanted`.
 */
export function originOfFile<Some extends { kind: string }>(
  origins: readonly Some[],
  path: string,
  wanted = origins,
): Some | undefined {
  const [file] = path.split('/');
  const bears = ({ name, label }: Files): boolean =>
    label === undefined
      ? path === name || path.startsWith(`${name}.`) || path.startsWith(`${name}/`)
      : label === file;
  const lengthOf = (origin: Some): number =>
    isFiles(origin) && bears(origin) ? files.name(origin).length : 0;
  const [best] = origins.filter(lengthOf).sort((a, b) => lengthOf(b) - lengthOf(a));
  const isNamesake = (origin: Some): boolean =>
    isFiles(origin) && origin.label?.replace(/ \(\d+\)$/, '') === file;
  return wanted.includes(best) ? best : (wanted.find(isNamesake) ?? best);
}
