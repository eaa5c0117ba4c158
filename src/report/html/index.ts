import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packagePath } from '../../../engine/index.js';
import type { FormatOptions } from '../formats.js';
import { inert } from '../terminal.js';
import { summaryLine } from '../text.js';
import type { Report } from '../types.js';
import { pageData } from './page-data.js';

export { pageData, pageFindings, pageGeometry } from './page-data.js';
export type * from './types.js';

const PAGE_STYLE = '@media screen{html,body,#report{height:100%;margin:0}}';

/** One file that holds the page, its data and its code, and may load nothing else. */
export async function formatHtml(report: Report, options: FormatOptions = {}): Promise<string> {
  const bundled = (name: string): Promise<string> => readFile(packagePath('dist', 'pages', name), 'utf8');
  const [script, sheet, data] = await Promise.all([
    bundled('report.js'),
    bundled('report.css'),
    pageData(report, options),
  ]);
  const style = sheet + PAGE_STYLE;
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const title = report.models.flatMap(({ file, files }) => files ?? file).map((file) => basename(file));
  // In Base64, no text from a model can end the element that it stands in.
  const packed = gzipSync(JSON.stringify(data), { level: 4 }).toString('base64');
  return `<!doctype html>
<html lang="${escaped(report.language ?? 'en')}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title.join(', '))} – ifcrules</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<main id="report"><p lang="en">${escaped(summaryLine(report.summary))} To see the whole report, open this file in a browser with JavaScript.</p></main>
<script id="data" type="application/octet-stream">${packed}</script>
<script>${script}</script>
</body>
</html>
`;
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const escaped = (text: string): string => inert(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
