/** A SIMBAD script's reply starts with sections such as `::console:::`, and ends with `::data:::`. */
const AHEAD_OF_XML = /^::data:+\s+(?=<\?xml|<VOTABLE)/m;

/** Blanks what SIMBAD puts ahead of a VOTable. Lines keep their numbers; other text is as it was. */
export function withoutSimbadPreamble(text: string): string {
  const data = text.startsWith('::') ? AHEAD_OF_XML.exec(text) : null;
  if (!data) return text;
  const end = data.index + data[0].length;
  return text.slice(0, end).replace(/[^\n]/g, '') + text.slice(end);
}
