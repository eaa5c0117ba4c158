import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../engine/index.js';
import { shippedRulesets } from '../src/index.js';
import { ifcrules, node, WORK_FOLDER, type Command } from './measure.js';
import { corpusFile, plainModel, tiledModel } from './models.js';
import { python } from './python.js';

/** Ours beside a peer. Models and peers are made only for the jobs that run. */
export interface Job {
  readonly name: string;
  readonly peer: string;
  readonly model: string;
  commands(): [Command, Command];
  /** The most that our time may be, as a multiple of the peer's. */
  readonly time: number;
  /** The most megabytes that we may take, given the peer's. */
  readonly memory?: (peer: number) => number;
}

interface Model {
  readonly name: string;
  file(): string;
}

const corpus = (path: string): Model => ({ name: basename(path).replace(/\..*/, ''), file: () => plainModel(path) });
const OFFICE = 'buildings/bimcollab-office-arc.ifczip';
const office = corpus(OFFICE);
const institute = corpus('buildings/kit-institute-archicad.ifczip');
const h4 = corpus('timber/h4.ifc');
const tiled: Model = { name: 'office × 10', file: () => tiledModel(OFFICE, 10) };
const LARGE = [office, corpus('buildings/digitalhub-revit.ifczip'), institute, tiled];
const IDS = corpusFile('ids/real/IDS_demo_BIM-basis-ILS.ids');

const checking = (file: string, ...rulesets: string[]): Command =>
  ifcrules('check', file, ...rulesets.flatMap((name) => ['-r', name]));
const enriching = (file: string, ruleset: string, ...flags: string[]): Command =>
  ifcrules('enrich', file, '-r', ruleset, '-o', join(WORK_FOLDER, 'enriched.ifc'), ...flags);
const webIfc = (file: string, job: string): Command => node(packagePath('bench', 'peers', 'web-ifc.js'), file, job);

function job(
  name: string,
  peer: string,
  time: number,
  model: Model,
  commands: (file: string) => [Command, Command],
): Job {
  return { name, peer, time, model: model.name, commands: () => commands(model.file()) };
}

const besidePeers = (model: Model): Job[] => [
  job('schema', 'ifcopenshell.validate', 1 / 15, model, (file) => [
    checking(file, 'schema'),
    python('run-validate.py', file),
  ]),
  job('ids', 'ifctester', 1 / 5, model, (file) => [checking(file, IDS), python('run-ifctester.py', IDS, file)]),
  job('clashes', 'ifcclash', 1 / 2, model, (file) => [
    checking(file, packagePath('bench', 'peers', 'clashes.yaml')),
    python('run-ifcclash.py', file),
  ]),
  {
    ...job('completeness', 'web-ifc opening', 1, model, (file) => [
      checking(file, 'schema', 'beps-completeness'),
      webIfc(file, 'open'),
    ]),
    memory: model === tiled ? () => (4 * statSync(model.file()).size) / 1e6 : undefined,
  },
  job('beps', 'web-ifc meshing', 2, model, (file) => [checking(file, 'beps'), webIfc(file, 'mesh')]),
];

function atTenTimes(ruleset: string): Job {
  // The office has its boundaries already, so that ruleset would have nothing to do.
  const flags = ruleset === 'enrich-boundaries' ? ['--set', 'replace=true'] : [];
  const run = (file: string, name: string): Command =>
    name.startsWith('enrich') ? enriching(file, name, ...flags) : checking(file, name);
  return {
    ...job(`scale ${ruleset}`, 'itself on a tenth', 12, tiled, (file) => [
      run(file, ruleset),
      run(office.file(), ruleset),
    ]),
    memory: (tenth) => 10 * tenth,
  };
}

const h4Values = ['--set', `catalogue=${packagePath('test', 'acoustics', 'h4-catalogue.yaml')}`];

export const JOBS: readonly Job[] = [
  ...LARGE.flatMap(besidePeers),
  job('junctions', 'web-ifc meshing', 2, h4, (file) => [checking(file, 'junctions'), webIfc(file, 'mesh')]),
  job('acoustics', 'our junctions', 1.5, h4, (file) => [
    [...checking(file, 'acoustics'), ...h4Values],
    checking(file, 'junctions'),
  ]),
  job('boundaries', 'web-ifc meshing', 3, institute, (file) => [
    enriching(file, 'enrich-boundaries', '--set', 'replace=true'),
    webIfc(file, 'mesh'),
  ]),
  job('html', 'our beps', 1.5, office, (file) => [
    [...checking(file, 'beps'), '-o', join(WORK_FOLDER, 'report.html')],
    checking(file, 'beps'),
  ]),
  ...[...shippedRulesets().keys()].filter((name) => !name.startsWith('alignment')).map(atTenTimes),
];
