import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, runScript } from '../support/process.js';

const ALLOWED = {
  'engine/a.ts': `import 'node:fs';`,
  'src/cli/a.ts': `import '../api/a.js'; import '../../engine/a.js';`,
  'src/domains/acoustics/a.ts': `import '../../public/building.js'; import '../junctions/index.js';`,
  'src/api/built-in-plugins.ts': `import '../domains/acoustics/index.js';`,
  'src/geometry/a.ts': `import '../ifc/a.js';`,
};

test('imports downwards and one way within a layer pass', () => {
  assert.is(runScript('check-imports.ts', folderWith(ALLOWED)).status, 0);
});

test('imports upwards, circles and folders without a layer fail', () => {
  const folder = folderWith({
    ...ALLOWED,
    'engine/b.ts': `\nimport type { A } from '../src/step/a.js';`,
    'src/ifc/deep/a.ts': `export * from '../../geometry/a.js';`,
    'src/report/a.ts': `await import('../cli/a.js');`,
    'src/step/a.ts': `import '../../test/a.js';`,
    'src/extras/a.ts': '',
  });
  const { status, stdout } = runScript('check-imports.ts', folder);
  assert.is(status, 1);
  assert.equal(stdout.trimEnd().split('\n').sort(), [
    'engine/b.ts:2: engine must not import from step.',
    'src/extras has no layer. Give it one in scripts/check-imports.ts.',
    'src/geometry/a.ts:1: geometry and ifc import each other.',
    'src/ifc/deep/a.ts:1: ifc and geometry import each other.',
    'src/report/a.ts:1: report must not import from cli.',
    'src/step/a.ts:1: step must not import from test.',
  ]);
});

test('a domain gets no further than a pack would, and nothing else knows it', () => {
  const folder = folderWith({
    ...ALLOWED,
    'src/domains/acoustics/a.ts': `import '../junctions/find.js';`,
    'src/domains/energy/a.ts': `import '../../building/fabric.js';\nimport '../junctions/index.js';`,
    'src/page/a.ts': `import type { A } from '../domains/energy/index.js';`,
    'src/cli/a.ts': `import '../domains/energy/index.js';`,
  });
  const { status, stdout } = runScript('check-imports.ts', folder);
  assert.is(status, 1);
  assert.equal(
    stdout
      .replaceAll(/ src\/public.*/g, '')
      .trimEnd()
      .split('\n')
      .sort(),
    [
      'src/cli/a.ts:1: cli must reach domains/energy through the plugin interface.',
      'src/domains/acoustics/a.ts:1: domains/acoustics may import only',
      'src/domains/energy/a.ts:1: domains/energy may import only',
      'src/domains/energy/a.ts:2: domains/energy may import only',
      'src/page/a.ts:1: page must not import from domains/energy.',
    ],
  );
});

test.run();
