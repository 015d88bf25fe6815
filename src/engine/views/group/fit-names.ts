import { fitText, textWidth } from '../../figure/marks';

/** The share of the width that a name's start keeps when its middle is cut. */
const START_SHARE = 0.35;

const reversed = (text: string): string => [...text].reverse().join('');

/** The names, cut short to a width. Those that would then read alike lose their middle instead of their end. */
export function fitNames(names: string[], size: number, width: number): string[] {
  const cut = names.map((name) => fitText(name, size, width));
  return names.map((name, at) => {
    if (cut[at] === name || cut.indexOf(cut[at]) === cut.lastIndexOf(cut[at])) return cut[at];
    const start = fitText(name, size, START_SHARE * width).slice(0, -1);
    return start + reversed(fitText(reversed(name), size, width - textWidth(start, size)));
  });
}
