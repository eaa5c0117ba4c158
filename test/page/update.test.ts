import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { browserTest } from '../support/browser.js';
import { htmlOf, modelOf, pageOpener, redPixels, rowsOf } from './support.js';

const open = pageOpener(test, { webgl: true });

const clashing = modelOf({
  elements: [0, 3.5].map((x) => ({ class: 'IfcWall', Name: `At ${x}`, box: [4, 0.2, 3], at: [x, 0, 0] })),
});

/** A page that shows a report's data as the studio does, and keeps the handle. */
function mounting(report) {
  const contents = `import { mountReport } from './mount.js';
    const packed = Uint8Array.from(atob(${JSON.stringify(/id="data"[^>]*>([^<]*)/.exec(report)[1])}), (sign) => sign.charCodeAt(0));
    window.read = () => new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
    read().then((data) => (window.handle = mountReport(document.body, data)));`;
  const stdin = { contents, resolveDir: packagePath('src', 'page') };
  const [script, styles] = buildSync({ stdin, bundle: true, write: false, outdir: 'unused' }).outputFiles;
  return `<!doctype html><meta charset="utf-8"><style>${styles.text}</style><body style="height: 680px"><script>${script.text}</script>`;
}

browserTest(test, 'new findings keep the camera and the choice, and new geometry flies to the choice again', async () =>
  open(mounting(await htmlOf([clashing], { rulesets: ['beps-geometry'] })), async (page) => {
    await rowsOf(page).filter({ hasText: 'geometry/clash' }).click();
    const framed = await redPixels(page);
    for (const key of ['-', '-', 'Shift+ArrowLeft']) await page.locator('.viewer canvas').press(key);
    const moved = await redPixels(page);
    assert.ok(moved.count > 0 && moved.count < 0.8 * framed.count);

    await page.evaluate('read().then(({ findings }) => handle.update(findings))');
    assert.equal(await redPixels(page), moved);

    await page.evaluate('read().then(({ findings, geometry }) => handle.update(findings, geometry))');
    assert.ok((await redPixels(page)).count > 0.9 * framed.count);
  }),
);

test.run();
