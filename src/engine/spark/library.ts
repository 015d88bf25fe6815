import type { Code } from './code';

const SOURCES = import.meta.glob<string>('./python/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each may use those before it. */
const MODULES = [
  ...['rows', 'files', 'job', 'numeric', 'text', 'times', 'angles', 'sky', 'healpix', 'astronomy'],
  ...[
    'fields',
    'delimited',
    'fits',
    'quantiles',
    'summaries',
    'planets',
    'groups',
    'maps',
    'resolution',
  ],
  ...['epochs', 'folders', 'partitions', 'pairs', 'joins', 'cells', 'crossmatch'],
];

/** A top-level function, class or constant, with the comment above it. */
interface Definition {
  name: string;
  code: Code;
}

interface Module {
  about: string;
  imports: Code[];
  definitions: Definition[];
}

function parseModule(name: string): Module {
  const source = SOURCES[`./python/${name}.py`].replaceAll('\r\n', '\n');
  const [header, about] = /^"""(.*?)"""\n/s.exec(source) as RegExpExecArray;
  const statements = source.slice(header.length).split(/(?<!^#.*)\n(?=[\w#])/m);
  return {
    about: about.trim(),
    imports: statements.map((one) => one.trim()).filter((one) => /^(import|from) \w/.test(one)),
    definitions: statements.flatMap((code) => {
      const found = /^(?:def |class |(?=\w+ =))(\w+)/m.exec(code);
      return found ? [{ name: found[1], code: code.trim() }] : [];
    }),
  };
}

export const LIBRARY = MODULES.map(parseModule);

const STRING = /([a-z]*)("""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|#.*/g;

/** The names that code uses, apart from attributes and what is in comments and plain strings. */
function namesIn(code: Code): string[] {
  const bare = code.replace(STRING, (_, prefix = '', text = '') =>
    prefix.includes('f') ? ` ${text.match(/\{[^}]*\}/g) ?? ''} ` : ' ',
  );
  return bare.match(/(?<![\w.])[A-Za-z_]\w*/g) ?? [];
}

function reachedFrom(code: Code): Set<string> {
  const all = LIBRARY.flatMap(({ definitions }) => definitions);
  const byName = new Map(all.map(({ name, code }) => [name, code]));
  const reached = new Set(namesIn(code));
  // A set's loop also visits what is added to it on the way.
  for (const name of reached) for (const more of namesIn(byName.get(name) ?? '')) reached.add(more);
  return reached;
}

/** The library's imports of what is used: the standard library's, and then PySpark's. */
function importsOf(used: ReadonlySet<string>): Code {
  const plain = new Set<Code>();
  const named = new Map<string, Set<string>>();
  for (const line of LIBRARY.flatMap(({ imports }) => imports)) {
    const [, module, names] = /^from (\S+) import (?!.* as )(.*)/.exec(line) ?? [];
    if (!module && used.has(/(\w+)[\w.]*$/.exec(line)?.[1] ?? '')) plain.add(line);
    for (const name of names?.split(', ').filter((one) => used.has(one)) ?? []) {
      named.set(module, (named.get(module) ?? new Set()).add(name));
    }
  }
  const lines = [...named].map(
    ([from, some]) => `from ${from} import ${[...some].sort().join(', ')}`,
  );
  const all = [...plain, ...lines].sort();
  const part = (start: RegExp): Code[] => all.filter((line) => start.test(line));
  return [...part(/^import/), ...part(/^from (?!pyspark)/), '', ...part(/^from pyspark/)].join(
    '\n',
  );
}

export function banner(text: string): Code {
  const lines = text.split('\n').map((line) => `# ${line}`.trimEnd());
  return [`# ${'-'.repeat(98)}`, ...lines].join('\n');
}

/** The imports and the helpers that `code` needs, and no others. */
export function helpersFor(code: Code): Code[] {
  const used = reachedFrom(code);
  const sections = LIBRARY.flatMap(({ about, definitions }) => {
    const kept = definitions.filter(({ name }) => used.has(name)).map((one) => one.code);
    return kept.length > 0 ? [banner(about), ...kept] : [];
  });
  return [importsOf(used), ...sections];
}
