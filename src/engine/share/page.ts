import { escapeXml } from '../figure/svg-marks';
import { damaged } from './check';
import { PAGE_DATA_ID } from './recognise';
import { type Results, resultsText } from './results';

/** The code of a saved page, with the base64 SHA-256 hash by which its policy allows each part. */
export interface Viewer {
  script: string;
  scriptHash: string;
  style: string;
  styleHash: string;
}

const DATA = new RegExp(`<script [^>]*id="${PAGE_DATA_ID}"[^>]*>([^<]*)</script>`);

/** One HTML file that shows the results. Its policy lets only the viewer run, and nothing be fetched. */
export function pageHtml(results: Results, viewer: Viewer): string {
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${viewer.scriptHash}'`,
    `style-src 'sha256-${viewer.styleHash}'`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  // With no "<" in it, no text can end the element early.
  const data = resultsText(results).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<script type="application/json" id="${PAGE_DATA_ID}">${data}</script>
<title>${escapeXml(results.sheet.title ?? results.table)}</title>
<link rel="icon" href="data:,">
<style>${viewer.style}</style>
</head>
<body>
<div id="root"><p>Opening… If this stays, save the file and open it in a browser with JavaScript. If it still stays, the file is cut short: ask for it again.</p></div>
<script>${viewer.script}</script>
</body>
</html>
`;
}

/** The JSON in a saved page. Nothing else in the file is looked at. */
export function pageData(html: string, file: string): string {
  const data = DATA.exec(html)?.[1];
  if (data === undefined) throw damaged(file, 'This saved page is cut short or damaged.');
  return data;
}
