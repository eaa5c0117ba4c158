import { basename } from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import type { Dataset } from '../../ifc/dataset.js';
import { plain } from '../entries.js';
import { digest } from '../fingerprint.js';
import type { FormatOptions } from '../formats.js';
import { sceneriesOf } from '../section/build.js';
import type { Camera } from '../snapshot/camera.js';
import { Painter } from '../snapshot/painter.js';
import { cameraOf, type Picture } from '../snapshot/picture.js';
import type { ModelReport, Report } from '../types.js';
import { wordsOf } from '../words.js';
import { xmlDocument, type XmlNode } from '../../xml/output.js';
import { extensionsOf, markupOf, versionOf, viewpointOf, type BcfVersion, type Markup } from './documents.js';
import { isIfcGuid, stageOf, viewOf, type View } from './stage.js';
import { topicsOf } from './topics.js';
import { wordingOf } from './wording.js';

interface Snapshot {
  readonly camera: Camera;
  readonly png: Uint8Array;
}

/** A BCF archive. Without `datasets`, topics select their elements but show only the faults' own shapes. */
export async function formatBcf(
  report: Report,
  { datasets, plugins = [] }: FormatOptions = {},
  version: BcfVersion = '2.1',
): Promise<Uint8Array> {
  const bytesOf = (root: XmlNode): Uint8Array => Buffer.from(xmlDocument(root));
  const topicsByModel = report.models.map((model) => topicsOf(model, report.summary.failOn));
  const painter = new Painter(heightFor(topicsByModel.flat().length));
  const words = wordsOf(report);
  const date = new Date().toISOString().replace(/\.\d+/, '');
  const archive: Zippable = { 'bcf.version': bytesOf(versionOf(version)) };
  if (version === '3.0') archive['extensions.xml'] = bytesOf(extensionsOf(topicsByModel.flat()));

  const taken = new Set<string>();
  for (const [index, model] of report.models.entries()) {
    const dataset = datasets?.get(model.file) ?? { models: [] };
    const files = filesOf(model, dataset);
    // A new export often has a new file name, but keeps its project. Models of one project need their names too.
    let owner = digest(files.map(({ name, project }) => project ?? name).sort());
    while (taken.has(owner)) owner = digest(owner, basename(model.file));
    taken.add(owner);
    const topics = topicsByModel[index];
    if (topics.length === 0) continue;

    const stage = await stageOf(dataset, topics, await sceneriesOf(plugins, dataset, model));
    const snapshots = new Map<string, Snapshot>();
    for (const topic of topics) {
      const [guid, viewpointGuid] = ['topic', 'viewpoint'].map((kind) => guidOf(digest(kind, owner, topic.key)));
      const view = viewOf(topic, stage);
      // Many rules fail on the very same elements.
      const content = contentOf(view);
      const snapshot = snapshots.get(content) ?? snapshotOf(view.picture, painter);
      snapshots.set(content, snapshot);
      const markup = { topic, guid, viewpointGuid, date, files, ...wordingOf(topic, model, words) };
      archive[guid] = {
        'markup.bcf': bytesOf(markupOf(markup, version)),
        'viewpoint.bcfv': bytesOf(viewpointOf(viewpointGuid, view, snapshot.camera, version)),
        'snapshot.png': [snapshot.png, { level: 0 }],
      };
    }
  }
  return zipSync(archive);
}

/** In pixels. With many topics, smaller pictures keep the file quick to write and small enough to send. */
const heightFor = (topics: number): number => (topics <= 60 ? 600 : topics <= 300 ? 420 : 300);

function snapshotOf(picture: Picture, painter: Painter): Snapshot {
  const camera = cameraOf(picture);
  return { camera, png: painter.paint(picture, camera) };
}

function contentOf({ picture: { involved, faultLines, spots, involvedAxes } }: View): string {
  const shapes = involved.map(({ shape, isSubject }) => [shape.box, shape.points.length, isSubject]);
  return digest(shapes, faultLines, spots, involvedAxes);
}

function filesOf({ file, files = [file] }: ModelReport, { models }: Dataset): Markup['files'] {
  return files.map((path) => {
    const project = models
      .find((model) => model.file === path)
      ?.ofClass('IfcProject')[0]
      ?.text('GlobalId');
    return { name: plain(basename(path)).trim() || '?', project: isIfcGuid(project) ? project : undefined };
  });
}

/** With the version and variant digits of a name-based UUID. */
function guidOf(digits: string): string {
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-5$3-a$4-');
}
