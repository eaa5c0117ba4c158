// Every name that the released commit 96ee984 offered must still be there. More may come.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { withStudio } from '../studio/support.js';
import { libraryAt, surfaceOf, type Surface } from './surface.js';
import { releasePath, userOf } from './user.js';

const released = JSON.parse(readFileSync(releasePath('surface.json'), 'utf8'));
const { registry } = (await libraryAt(packagePath())).prepareRulesets(['schema']);

/** Whether all that can be of one class can be of these; no class stands for anything. */
function covers(classes: string[] | undefined, className: string | undefined): boolean {
  if (!classes || !className) return !classes;
  const isLeftOut = (name) => registry.overlaps([name], [className]) && !registry.overlaps([name], classes);
  if (classes.includes(className)) return true;
  return registry.overlaps([className], classes) && !registry.classNames().some(isLeftOut);
}

function breaks(before: Surface, now: Surface): string[] {
  const parse = (key: string) => ({ name: key.split(' on ')[0], on: key.split(' on ')[1]?.split(' ') });
  const isDemand = (line: string) => line.startsWith('needs ');
  return Object.entries(before).flatMap(([key, old]) => {
    const { name, on = [undefined] } = parse(key);
    const faults = on.flatMap((className) => {
      const heir = Object.keys(now).find((other) => parse(other).name === name && covers(parse(other).on, className));
      if (!heir) return `${name} is gone${className ? ` from ${className}` : ''}`;
      // A group of options that is new may demand what it likes.
      const isInNewGroup = (line: string) =>
        line.includes('.') &&
        !old.some((one) => one.startsWith(`${line.slice('needs '.length, line.lastIndexOf('.'))}:`));
      return [
        ...old.filter((line) => !isDemand(line) && !now[heir].includes(line)).map((line) => `${name} lost "${line}"`),
        ...now[heir]
          .filter((line) => isDemand(line) && !old.includes(line) && !isInNewGroup(line))
          .map((line) => `${name} now ${line}`),
      ];
    });
    return [...new Set(faults)];
  });
}

test('losses and new demands are breaks, and additions are not', () => {
  const before = { 'fact a on IfcWall': ['option x: text'], 'fact b on IfcElement': [], 'action c': ['shorthand y'] };
  assert.equal(
    breaks(before, {
      'fact a on IfcElement': ['option x: text', 'option z: text'],
      'fact b': [],
      'action c': ['shorthand y'],
    }),
    [],
  );
  assert.equal(breaks(before, { 'fact a on IfcWall': ['needs option z'], 'fact b on IfcWall': [] }), [
    'fact a lost "option x: text"',
    'fact a now needs option z',
    'fact b is gone from IfcElement',
    'action c is gone',
  ]);
});

test('the library, the command line, the vocabulary and the rulesets keep their names', async () => {
  assert.equal(breaks(released.names, await surfaceOf(packagePath())), []);
});

test('each format is written by its name, and chosen by its endings', () => {
  const user = userOf(packagePath());
  const check = 'check flats.ifc -r acoustics --fail-on never';
  const formats = Object.entries<string[]>(released.formats);
  user.run(`${check} ${formats.map(([name]) => `-f ${name} -o named-${name}`).join(' ')}`);
  const chosen = formats.flatMap(([name, endings]) =>
    endings.map((ending) => [name, ending.startsWith('.') ? `chosen${ending}` : ending]),
  );
  user.run(`${check} ${chosen.map(([, file]) => `-o ${file}`).join(' ')}`);
  const start = (file: string) => readFileSync(`${user.folder}/${file}`).subarray(0, 8).toString('hex');
  for (const [name] of formats) assert.ok(start(`named-${name}`), name);
  for (const [name, file] of chosen) assert.is(start(file), start(`named-${name}`), file);
});

test('the studio answers on each of its routes', () =>
  withStudio(userOf(packagePath()).folder, ['house.ifc'], async ({ send, post, token }) => {
    for (const path of ['/', '/studio.js', '/studio.css'])
      assert.is((await send('GET', `${path}?token=${token}`)).status, 200, path);
    const unknown = await post('noSuchCall');
    assert.is(unknown.status, 404);
    for (const name of released.studioCalls) assert.is.not((await post(name)).text, unknown.text, name);
  }));

test.run();
