export const CDS_TITLE = /^\s*Byte-by-byte Description/i;
export const DIVIDER = /^(-{6,}|={6,})\s*$/;
export const ENTRY =
  /^\s{0,8}(\d{1,6})(?:\s*-\s*(\d{1,6}))?\s+(\d*[AIFED]\d+(?:\.\d+)?)\s+(\S+)\s+(\S+)(.*)$/;

/** Matching more wildcards than any ReadMe has could take very long. */
const MOST_STARS = 3;

/** One "Byte-by-byte Description". */
export interface Description {
  /** The files that it is for. They may have the wildcards `*`, `?` and `[...]`. */
  files: string[];
  /** The lines that list its columns. */
  list: string[];
}

export function descriptionsIn(text: string): Description[] {
  const found: Description[] = [];
  let reading: 'title' | 'heading' | 'list' | undefined;
  for (const line of text.split(/\r\n?|\n/)) {
    if (CDS_TITLE.test(line)) {
      found.push({ files: [], list: [] });
      reading = 'title';
    }
    const last = found.at(-1);
    if (!last || !reading) continue;
    if (DIVIDER.test(line)) reading = reading === 'list' ? undefined : 'heading';
    else if (reading === 'list' || ENTRY.test(line)) {
      reading = 'list';
      last.list.push(line);
    } else if (reading === 'title') {
      const words = line.slice(line.indexOf(':') + 1).split(/[\s,]+/);
      for (const word of words) if (word && word !== 'and') last.files.push(word);
    }
  }
  return found.filter(({ list }) => list.length > 0);
}

function fits(pattern: string, name: string): boolean {
  if (pattern.split('*').length > MOST_STARS + 1) return false;
  const source = pattern.replace(/\[\w[\w-]*\]|\W/g, (mark) =>
    mark.length > 1 ? mark : ({ '*': '.*', '?': '.' }[mark] ?? `\\${mark}`),
  );
  try {
    return new RegExp(`^${source}$`, 'i').test(name);
  } catch {
    return false;
  }
}

const lastParts = (path: string, count: number): string => path.split('/').slice(-count).join('/');
const isWild = (pattern: string): boolean => /[*?[]/.test(pattern);

/**
 * The description that names a file, which may be gzipped or a numbered part such as `main.dat.03`.
 * A whole name goes before a wildcard. A file that has left its folder needs a name that no other has.
 */
export function descriptionOf(path: string, all: Description[]): Description | undefined {
  const unzipped = path.replace(/\.gz$/i, '');
  const paths = [unzipped, unzipped.replace(/\.\d+$/, '')];
  const names = (pattern: string): boolean =>
    /\w/.test(pattern) &&
    paths.some((one) => fits(pattern, lastParts(one, pattern.split('/').length)));
  const having = (test: (file: string) => boolean): Description[] =>
    all.filter(({ files }) => files.some(test));
  const moved = having((file) => !isWild(file) && names(lastParts(file, 1)));
  return (
    having((file) => !isWild(file) && names(file))[0] ??
    having(names)[0] ??
    (moved.length === 1 ? moved[0] : undefined)
  );
}
