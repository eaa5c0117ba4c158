// Usage: node --import tsx test/release/record.ts FOLDER
// FOLDER is a built checkout of the released commit, 96ee984. Run this only to pin a further use; never on newer code.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { surfaceOf } from './surface.js';
import { releasePath, userOf } from './user.js';
import { ENRICHED, USES } from './uses.js';

const root = resolve(process.argv[2]);
const save = (name: string, data: unknown) => writeFileSync(releasePath(name), `${JSON.stringify(data, null, 2)}\n`);

const maker = userOf(root);
for (const [file, args] of Object.entries(ENRICHED)) {
  maker.run(`enrich flats.ifc ${args} -o ${file}`);
  copyFileSync(join(maker.folder, file), releasePath('stored', file));
}
const report = maker.run('check flats.ifc -r acoustics-de --set catalogue=catalogue.yaml -f json').stdout;
writeFileSync(releasePath('stored', 'report.json.gz'), gzipSync(report));
// An earlier revision, so that one finding is new and one is fixed.
const earlier = maker.read('house.ifc').replace('MEASURE(0.28)', 'MEASURE(0.2)').replace('MEASURE(2.1)', 'MEASURE(0.)');
maker.write('house.ifc', earlier);
const baseline = maker.json('check --no-baseline');
writeFileSync(releasePath('stored', 'baseline.json'), `${JSON.stringify(baseline)}\n`);

save('expected.json', Object.fromEntries(Object.entries(USES).map(([name, use]) => [name, use(userOf(root))])));

const surface = await surfaceOf(root);
const whole = { ...surface };
// What a ruleset has from another that it includes is pinned there.
for (const [key, lines] of Object.entries(whole)) {
  const parents = lines
    .filter((line) => line.startsWith('includes '))
    .map((line) => line.replace('includes', 'ruleset'));
  const inherited = parents.filter((parent) => parent !== key).flatMap((parent) => whole[parent]);
  surface[key] = lines.filter((line) => line.startsWith('includes ') || !inherited.includes(line));
}
const { FORMATS } = await import(pathToFileURL(join(root, 'src', 'report', 'formats.ts')).href);
const calls = readFileSync(join(root, 'src', 'studio', 'studio.ts'), 'utf8').matchAll(/case '(\w+)'/g);
save('surface.json', {
  names: surface,
  formats: Object.fromEntries([...FORMATS].map(([name, { endings }]) => [name, endings])),
  studioCalls: [...[...calls].map(([, name]) => name), 'upload'],
});
