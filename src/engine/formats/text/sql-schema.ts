import { InputError } from '../../errors';
import type { Field, ScalarType } from '../../table/field';

export type SchemaColumn = Pick<Field, 'name' | 'description'> & { type?: ScalarType };

export interface SchemaTable {
  name: string;
  columns: SchemaColumn[];
}

const TOKEN =
  /--.*|#.*|\/\*[^]*?(?:\*\/|$)|'(?:[^'\\]|\\[^]|'')*'|"[^"]*"|`[^`]*`|\[[^\][\n]+\]|[\p{L}\p{N}_$]+|\S/gu;
const COMMENT = /^(--|#|\/\*)/;
const STATEMENT = /^(create|drop|set|use|begin|start|pragma|alter|if)$/i;
const CONSTRAINT = /^(primary|foreign|unique|constraint|check|fulltext|spatial|key|index)$/i;

/** The width that a type declares is not trusted: every float is a double, every integer 64-bit. */
const TYPES: [RegExp, ScalarType | undefined][] = [
  [/^((tiny|small|medium|big)?(int|serial)(eger|\d+)?|long|short)$/i, 'int64'],
  [/^(float\d*|double|real|binary_(float|double))$/i, 'float64'],
  [/^(n?(var)?char(acter|2)?|(tiny|medium|long)?text|string|enum|clob|uuid)$/i, 'text'],
  [/^bool(ean)?$/i, 'bool'],
  [/^(number|numeric|decimal|bit|date|time|datetime|timestamp)$/i, undefined],
];

function tokensOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).filter((token) => !COMMENT.test(token));
}

function unquoted(token: string): string {
  return /^['"`[]./s.test(token) ? token.slice(1, -1).replaceAll("''", "'") : token;
}

/** The comma-separated parts inside the bracket at `open`; undefined if it never closes. */
function definitions(tokens: string[], open: number): string[][] | undefined {
  const parts: string[][] = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === '(') depth++;
    if (token === ')' && depth-- === 0) return parts.filter((part) => part.length > 0);
    if (token === ',' && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return undefined;
}

function columnOf([name, declared = '', ...rest]: string[]): SchemaColumn[] {
  const known = TYPES.find(([pattern]) => pattern.test(unquoted(declared)));
  if (CONSTRAINT.test(name) && !known) return [];
  const comment = rest.findIndex((token) => /^comment$/i.test(token));
  const description = comment < 0 ? undefined : unquoted(rest[comment + 1] ?? '');
  return [{ name: unquoted(name), type: known?.[1], description }];
}

function tablesOf(tokens: string[]): SchemaTable[] {
  return tokens.flatMap((token, at) => {
    if (!/^table$/i.test(token)) return [];
    if (!tokens.slice(Math.max(0, at - 4), at).some((one) => /^create$/i.test(one))) return [];
    const open = at + tokens.slice(at, at + 10).indexOf('(');
    const columns = open < at ? undefined : definitions(tokens, open)?.flatMap(columnOf);
    return columns?.length ? [{ name: unquoted(tokens[open - 1]), columns }] : [];
  });
}

/** Whether a text, or the start of one, is SQL that creates a table. */
export function looksLikeSchema(text: string): boolean {
  const tokens = tokensOf(text).filter((token) => token !== ';' && token !== '\ufeff');
  const sql = tokens.join(' ');
  return STATEMENT.test(tokens[0] ?? '') && /\bcreate (\w+ ){0,3}table [^(;]{1,200}\(/i.test(sql);
}

/** Every CREATE TABLE statement in the text; there must be one. */
export function parseSchema(text: string): SchemaTable[] {
  const tables = tablesOf(tokensOf(text));
  if (tables.length > 0) return tables;
  throw new InputError({
    cause: 'The schema has no complete CREATE TABLE statement.',
    remedy: 'Give a file with one, such as CREATE TABLE stars (id BIGINT, ra DOUBLE, decl DOUBLE).',
  });
}
