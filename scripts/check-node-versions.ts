// Runs the one build, with geometry, on the oldest supported Node and on later ones. Each must say the same.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const VERSIONS = ['20.11.0', '22', '24'];
const COMMANDS = [
  'check fixtures/sample-apartments.ifc -r beps -r acoustics-de --all',
  'check fixtures/sample-house.ifc -r examples/door-pack/doors.yaml --plugin examples/door-pack/plugin.js',
  'enrich fixtures/sample-house.ifc -r enrich-energy --dry-run',
];

function outputOf(node: string, command: string): string {
  const { status, signal, stdout, stderr } = spawnSync(node, ['dist/cli.js', ...command.split(' ')], {
    encoding: 'utf8',
  });
  return `ended with ${signal ?? status}\n${stderr}${stdout}`;
}

const expected = COMMANDS.map((command) => outputOf(process.execPath, command));
const broken = expected.find((output) => !/^ended with [01]\n/.test(output));
if (broken) throw new Error(`The build does not run on Node ${process.version}: ${broken}`);

for (const version of VERSIONS) {
  const folder = mkdtempSync(join(tmpdir(), 'ifcrules-node-'));
  try {
    // Node's own builds are on npm, with a package for each platform.
    const name = `node-${process.platform}-${process.arch}`;
    execFileSync('npm', ['install', '--silent', '--no-save', '--prefix', folder, `${name}@${version}`]);
    const node = join(folder, 'node_modules', name, 'bin', 'node');
    const differing = COMMANDS.map((command) => outputOf(node, command)).filter((got, at) => got !== expected[at]);
    const actual = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
    console.log(differing.length === 0 ? `Node ${actual} gives the same results.` : `Node ${actual} ${differing[0]}`);
    if (differing.length > 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
