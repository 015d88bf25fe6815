/** Splits wherever the character is outside brackets and quotes. */
export function splitAt(text: string, separator: string): string[] {
  const items = [''];
  let depth = 0;
  // A quote straight after a name is part of it, as in the filters g' and r'.
  for (const [token] of text.matchAll(
    /`[^`]*`|(?<![\p{L}\p{N}_'"])(?:(?:'[^']*')+|(?:"[^"]*")+)|./gsu,
  )) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth = Math.max(0, depth - 1);
    if (token === separator && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Splits at commas, but not inside `max(b, c)`. */
export function splitList(text: string): string[] {
  return splitAt(text, ',');
}
