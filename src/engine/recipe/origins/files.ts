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

/** The origin whose name a file bears, by its path. Of several, that with the longest name. */
export function originOfFile<Some extends { kind: string }>(
  origins: readonly Some[],
  path: string,
): Some | undefined {
  const bears = ({ name, label }: Files): boolean =>
    label === undefined
      ? path === name || path.startsWith(`${name}.`) || path.startsWith(`${name}/`)
      : label === path.split('/')[0];
  const lengthOf = (origin: Some): number =>
    isFiles(origin) && bears(origin) ? files.name(origin).length : 0;
  return origins.filter(lengthOf).sort((a, b) => lengthOf(b) - lengthOf(a))[0];
}
