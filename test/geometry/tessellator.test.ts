import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Tessellator } from '../../src/geometry/tessellation/tessellator.js';
import { folderWith } from '../support/process.js';

function workerWith(source) {
  return new Tessellator(join(folderWith({ 'worker.cjs': source }), 'worker.cjs'));
}

const request = (...ids) => ({ content: new Uint8Array(), products: ids.map((id) => ({ id, fillsHoles: false })) });
const reasons = (outcomes) => outcomes.map((outcome) => outcome.reason ?? 'meshed');

test('a product that hangs or crashes the worker costs only itself', async () => {
  const tessellator = workerWith(`
    const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ products }) => {
      parentPort.postMessage({ kind: 'opened' });
      for (const { id } of products) {
        while (id === 2);
        if (id === 4) throw new Error('abort');
        parentPort.postMessage({ kind: 'meshed', meshes: [] });
      }
    });`);
  assert.equal(reasons(await tessellator.mesh(request(1, 2, 3, 4, 5), 1)), [
    'meshed',
    'meshing it took longer than 1 s',
    'meshed',
    'the tessellator crashed on its shape',
    'meshed',
  ]);
});

test('requests behind one that crashes the worker go to the next worker', async () => {
  const tessellator = workerWith(`
    const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ products }) => {
      parentPort.postMessage({ kind: 'opened' });
      for (const { id } of products) {
        if (id === 2) throw new Error('abort');
        parentPort.postMessage({ kind: 'meshed', meshes: [] });
      }
    });`);
  const requests = [request(1, 2), request(), request(2, 3), request(4)];
  const crashed = 'the tessellator crashed on its shape';
  assert.equal((await Promise.all(requests.map((each) => tessellator.mesh(each, 60)))).map(reasons), [
    ['meshed', crashed],
    [],
    [crashed, 'meshed'],
    ['meshed'],
  ]);
});

test('replies that wait for a busy main thread are not late', async () => {
  const tessellator = workerWith(`
    const { parentPort } = require('node:worker_threads');
    parentPort.on('message', () => {
      parentPort.postMessage({ kind: 'opened' });
      setTimeout(() => parentPort.postMessage({ kind: 'meshed', meshes: [] }), 20);
    });`);
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  tessellator.warmUp().once('message', () => setImmediate(block));
  assert.equal(reasons(await tessellator.mesh(request(1), 1)), ['meshed']);
});

test('a worker that cannot start leaves every product not evaluated', async () => {
  const outcomes = await workerWith("throw new Error('no wasm')").mesh(request(1, 2), 1);
  assert.equal(reasons(outcomes), Array(2).fill('the tessellator could not start (Error: no wasm)'));
});

test.run();
