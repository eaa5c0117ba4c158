import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import type { Test } from 'uvu';

function findBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  return [process.env.IFCRULES_BROWSER ?? [], onPath].flat().find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export const browserPath = findBrowser();

export function launchBrowser({ webgl = true } = {}) {
  const graphics = webgl ? ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'] : ['--disable-3d-apis'];
  const quiet = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  return chromium.launch({ executablePath: browserPath, args: [...graphics, ...quiet] });
}

/** Registers a test that needs a browser: skipped with a notice without one, and a failure without one in CI. */
export function browserTest(test: Test, name: string, body: () => void | Promise<void>) {
  if (browserPath) return test(name, body);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error('CI must run the browser tests, but no Chromium is on the PATH.');
    });
  }
  console.log(`skipped (no Chromium on the PATH or in IFCRULES_BROWSER): ${name}`);
  test.skip(name, body);
}
