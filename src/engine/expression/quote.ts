import { isPlainName } from './tokens';

/** A column's name as an expression must spell it. */
export function quoteName(name: string): string {
  return isPlainName(name) ? name : `\`${name.replaceAll('`', '``')}\``;
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
