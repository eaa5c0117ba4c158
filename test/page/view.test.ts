import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { box, without } from '../geometry/shells/meshes.js';
import { browserTest } from '../support/browser.js';
import { assertNear } from '../support/placed.js';
import { assertAccessible, htmlOf, modelOf, openTab, pageOpener, redPixels, rowsOf, textOf } from './support.js';

const open = pageOpener(test, { webgl: true });

/** Two walls that overlap by half a metre, with an open third far off, on a map grid. */
const clashing = modelOf({
  placement: { at: [32_500_000, 5_400_000, 300], rotate: 20 },
  elements: [
    { class: 'IfcWall', Name: 'Left', box: [4, 0.2, 3], properties: { 'Pset_WallCommon.FireRating': 'F90' } },
    { class: 'IfcWall', Name: 'Right', box: [4, 0.2, 3], at: [3.5, 0, 0] },
    { class: 'IfcWall', Name: 'Far', brep: without(box([4, 0.2, 3]), 0), at: [40, 0, 0] },
  ],
});

async function clickView(page, x, y) {
  const canvas = page.locator('.viewer canvas');
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: x * width, y: y * height } });
}

browserTest(test, 'choosing a clash or an open edge flies to it and draws it, and a click picks a wall', async () =>
  open(await htmlOf([clashing], { rulesets: ['beps-geometry'] }), async (page) => {
    await openTab(page, 'Findings');
    assert.is((await redPixels(page)).count, 0);
    await rowsOf(page).filter({ hasText: 'geometry/clash' }).click();
    assert.match(await textOf(page, '.details'), /Volume\s+0\.3 m³/);
    assert.match(await textOf(page, '.legend'), /Shared volume\s+Left\s+Right/);
    const near = await redPixels(page);
    assert.ok(near.count > 1000);
    assertNear(near.x, 0.5, 0.05);
    assertNear(near.y, 0.5, 0.05);

    await page.locator('.viewer canvas').press('-');
    assert.ok((await redPixels(page)).count < near.count);

    await clickView(page, 0.38, 0.45);
    assert.match(await textOf(page, '.details h2'), 'Left');
    await page.getByText('F90').waitFor();
    assert.match(await textOf(page, '.details'), /1 finding\s+share 0\.3 m³/);

    await rowsOf(page).filter({ hasText: 'geometry/surface-error' }).click();
    assert.match(await textOf(page, '.legend'), /Open edges\s+Far/);
    assert.ok((await redPixels(page)).count > 500);
    await assertAccessible(page);
  }),
);

browserTest(test, 'a boundary far from its room is shown together with the room', async () => {
  const surface = [
    [0, 40, 0],
    [4, 40, 0],
    [4, 40, 3],
    [0, 40, 3],
  ];
  const elements = [
    { class: 'IfcSpace', id: 'room', Name: 'Hall', box: [4, 3, 3] },
    { class: 'IfcRelSpaceBoundary', RelatingSpace: 'room', PhysicalOrVirtualBoundary: 'VIRTUAL', surface },
  ];
  await open(await htmlOf([modelOf({ elements })], { rulesets: ['beps-geometry'] }), async (page) => {
    await openTab(page, 'Findings');
    await rowsOf(page).filter({ hasText: 'geometry/boundary-on-space' }).click();
    // Alone it would be in the middle. With the room, it is at one end of the view.
    const { count, x } = await redPixels(page);
    assert.ok(count > 50 && Math.abs(x - 0.5) > 0.15, `${count} pixels at ${x}`);
  });
});

browserTest(test, 'junctions and room pairs are drawn, and a storey can be shown alone', async () =>
  open(
    await htmlOf([packagePath('fixtures', 'sample-apartments.ifc')], { rulesets: ['acoustics-de'] }),
    async (page) => {
      await page.getByLabel('Storey in the 3D view').selectOption('Ground floor');
      await page.getByRole('button', { name: 'Rooms' }).click();
      await clickView(page, 0.4, 0.47);
      assert.match(await textOf(page, '.details .heading'), /IfcSpace #\d+ · Ground floor/);

      await openTab(page, 'Junctions');
      await page.getByRole('button', { name: 'Xv2-13-4' }).click();
      assert.is(await rowsOf(page).count(), 1);
      await rowsOf(page).click();
      assert.equal((await page.locator('.details .sketch text').allTextContents()).sort(), ['13', '2', '4']);

      await openTab(page, 'Room pairs');
      assert.match(await textOf(page, '.legend'), /Source room\s+Receiving room/);
      assert.match(
        await textOf(page, '.details'),
        /0A beside 0B[^]*required ≥ 53[^]*no spectrum to show[^]*Dd · direct/,
      );
      await assertAccessible(page);

      const storey = page.getByLabel('Storey in the 3D view');
      await storey.selectOption('Ground floor');
      await rowsOf(page).filter({ hasText: '0A beside 0B' }).click();
      assert.is(await storey.inputValue(), 'Ground floor');
      await storey.selectOption('First floor');
      await rowsOf(page).filter({ hasText: '0A beside 0B' }).click();
      assert.is(await storey.inputValue(), '');
    },
  ),
);

test.run();
