import { rounded } from '../../geometry/math/surface.js';
import type { Vector } from '../../geometry/math/vector.js';
import { plain } from '../entries.js';
import { ASPECT_RATIO, FIELD_OF_VIEW, type Camera } from '../snapshot/camera.js';
import { COLOURS } from '../snapshot/painter.js';
import { element, type XmlNode } from '../../xml/output.js';
import type { Component, View } from './stage.js';
import type { Topic } from './topics.js';
import type { Wording } from './wording.js';

export type BcfVersion = '2.1' | '3.0';

export interface Markup extends Wording {
  readonly topic: Topic;
  readonly guid: string;
  readonly viewpointGuid: string;
  readonly date: string;
  readonly files: readonly { readonly name: string; readonly project?: string }[];
}

const AUTHOR = 'ifcrules';
const TYPES = { error: 'Error', warning: 'Warning', info: 'Info' };
const MOST_LINES = 500;

const text = (name: string, content: string | number): XmlNode => element(name, {}, String(content));
const unlessEmpty = (name: string, children: XmlNode[]): XmlNode[] =>
  children.length > 0 ? [element(name, {}, children)] : [];

function classesOf({ entries, unevaluated, isOpen, fails }: Topic): Record<'type' | 'status' | 'priority', string> {
  const severity = entries.at(0)?.finding.severity ?? (unevaluated.length > 0 ? 'warning' : 'error');
  const priority = fails ? 'High' : severity === 'info' || !isOpen ? 'Low' : 'Normal';
  return { type: TYPES[severity], status: isOpen ? 'Open' : 'Closed', priority };
}

function labelsOf({ entries, unevaluated }: Topic): string[] {
  const labels = entries.flatMap(({ finding, state }) => [finding.rule, state === 'open' ? finding.baseline : state]);
  return [
    ...new Set(unevaluated.length > 0 ? ['not-evaluated'] : labels.map((label) => plain(label ?? '').trim())),
  ].filter(Boolean);
}

export function markupOf(markup: Markup, version: BcfVersion): XmlNode {
  const { topic, guid, viewpointGuid, title, description, date } = markup;
  const isOld = version === '2.1';
  const files = markup.files.map(({ name, project }) =>
    element('File', { IfcProject: project, [isOld ? 'isExternal' : 'IsExternal']: 'true' }, [text('Filename', name)]),
  );
  const labels = labelsOf(topic).map((label) => text(isOld ? 'Labels' : 'Label', label));
  const viewpoint = element(isOld ? 'Viewpoints' : 'ViewPoint', { Guid: viewpointGuid }, [
    text('Viewpoint', 'viewpoint.bcfv'),
    text('Snapshot', 'snapshot.png'),
  ]);
  const { type, status, priority } = classesOf(topic);
  return element('Markup', {}, [
    element('Header', {}, isOld ? files : [element('Files', {}, files)]),
    element('Topic', { Guid: guid, TopicType: type, TopicStatus: status }, [
      text('Title', title),
      text('Priority', priority),
      ...(isOld ? labels : unlessEmpty('Labels', labels)),
      text('CreationDate', date),
      text('CreationAuthor', AUTHOR),
      ...(description.trim() ? [text('Description', description)] : []),
      ...(isOld ? [] : [element('Viewpoints', {}, [viewpoint])]),
    ]),
    ...(isOld ? [viewpoint] : []),
  ]);
}

/** BCF 3.0 wants the values that its topics use to be declared. */
export function extensionsOf(topics: readonly Topic[]): XmlNode {
  const list = (name: string, item: string, values: string[]): XmlNode =>
    element(
      name,
      {},
      [...new Set(values)].map((value) => text(item, value)),
    );
  return element('Extensions', {}, [
    list('TopicTypes', 'TopicType', Object.values(TYPES)),
    list('TopicStatuses', 'TopicStatus', ['Open', 'Closed']),
    list('Priorities', 'Priority', ['High', 'Normal', 'Low']),
    list('TopicLabels', 'TopicLabel', topics.flatMap(labelsOf)),
    list('Users', 'User', [AUTHOR]),
  ]);
}

export function versionOf(version: BcfVersion): XmlNode {
  return element('Version', { VersionId: version }, version === '2.1' ? [text('DetailedVersion', version)] : []);
}

export function viewpointOf(guid: string, view: View, camera: Camera, version: BcfVersion): XmlNode {
  const point = (name: string, [x, y, z]: Vector): XmlNode =>
    element(name, {}, [text('X', rounded(x)), text('Y', rounded(y)), text('Z', rounded(z))]);
  const lines = view.picture.faultLines
    .slice(0, MOST_LINES)
    .map(([start, end]) => element('Line', {}, [point('StartPoint', start), point('EndPoint', end)]));
  return element('VisualizationInfo', { Guid: guid }, [
    componentsOf(view, version),
    element('PerspectiveCamera', {}, [
      point('CameraViewPoint', camera.position),
      point('CameraDirection', camera.direction),
      point('CameraUpVector', camera.up),
      text('FieldOfView', FIELD_OF_VIEW),
      ...(version === '2.1' ? [] : [text('AspectRatio', ASPECT_RATIO)]),
    ]),
    ...unlessEmpty('Lines', lines),
  ]);
}

function componentsOf({ components, picture }: View, version: BcfVersion): XmlNode {
  const isOld = version === '2.1';
  const bare = ({ globalId }: Component): XmlNode => element('Component', { IfcGuid: globalId });
  const tagged = ({ globalId, tag }: Component): XmlNode =>
    element('Component', { IfcGuid: globalId }, tag?.trim() ? [text('AuthoringToolId', plain(tag))] : []);
  // BCF cannot make the rest faint without listing all of it, and from outside, the facade would hide the topic.
  const isolates = components.length > 0 && picture.involved.length > 0 && picture.axes.length === 0;
  // Exceptions invert the hints, so a hint to show spaces would show all but the involved ones.
  const has = (pattern: RegExp): string => String(!isolates && components.some(({ type }) => pattern.test(type)));
  const hints = element('ViewSetupHints', {
    SpacesVisible: has(/^IfcSpace$/),
    SpaceBoundariesVisible: has(/^IfcRelSpaceBoundary/),
    OpeningsVisible: has(/^IfcOpening/),
  });
  const colours = [true, false].flatMap((wanted) => {
    const members = components.filter(({ isSubject }) => isSubject === wanted).map(bare);
    const Color = (wanted ? COLOURS.subject : COLOURS.other).toString(16).toUpperCase().padStart(6, '0');
    return members.length > 0
      ? element('Color', { Color }, isOld ? members : [element('Components', {}, members)])
      : [];
  });
  return element('Components', {}, [
    ...(isOld ? [hints] : []),
    ...unlessEmpty('Selection', components.map(tagged)),
    element('Visibility', { DefaultVisibility: String(!isolates) }, [
      ...(isOld ? [] : [hints]),
      ...unlessEmpty('Exceptions', isolates ? components.map(bare) : []),
    ]),
    ...unlessEmpty('Coloring', colours),
  ]);
}
