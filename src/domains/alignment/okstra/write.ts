import { XmlOutput } from '../../../public/core.js';
import { lengthOf, planAt } from '../geometry/index.js';
import type { Alignment, Capacity, Design, Point2, Terrain, Writer } from '../model.js';
import { distinctNames } from '../xml/names.js';
import { SYSTEMS } from './keys.js';
import { OkstraOutput } from './output.js';
import { writeAxis } from './write-axis.js';

const VERSIONS = {
  1: {
    name: 'OKSTRA 1.014',
    root: 'okstra:OKSTRAObjektmenge',
    metadata: 'okstra',
    namespaces: { 'xmlns:okstra': 'http://schema.okstra.de/1014/okstra', 'xmlns:gml': 'http://www.opengis.net/gml' },
  },
  2: {
    name: 'OKSTRA 2.018.2',
    root: 'gml:FeatureCollection',
    metadata: 'okstra-basis',
    namespaces: {
      'xmlns:okstra': 'http://www.okstra.de/okstra/2.018.2',
      'xmlns:okstra-basis': 'http://www.okstra.de/okstra/2.018.2/okstra-basis',
      'xmlns:gml': 'http://www.opengis.net/gml/3.2',
    },
  },
};

/** How many characters of an axis's name must tell it from the others. */
const SIGNIFICANT = 8;

const systemCodeOf = (crs = ''): string | undefined =>
  [...SYSTEMS].find(([, epsg]) => epsg === crs)?.[0] ?? /^OKSTRA:(\d+)$/.exec(crs)?.[1];

function writeHeader(out: OkstraOutput, design: Design): void {
  const { xml, version } = out;
  const { name, metadata } = VERSIONS[version];
  xml.element('gml:metaDataProperty', {}, () =>
    xml.element(`${metadata}:OKSTRAMetaDaten`, {}, () => {
      xml.leaf(`${metadata}:originating_system`, 'ifcrules');
      xml.leaf(`${metadata}:schema_identifiers`, name);
    }),
  );
  const { crs } = design.georeference;
  const extent = extentOf(design);
  const srsName = extent && crs && /^EPSG:\d+$/.test(crs) ? crs : undefined;
  if (crs && !srsName && !(version === 2 && systemCodeOf(crs))) xml.lose(`the name of the coordinate system, "${crs}"`);
  xml.element('gml:boundedBy', {}, () => {
    if (!extent) return xml.leaf('gml:Null', 'inapplicable');
    xml.element('gml:Envelope', { srsName }, () => {
      out.position(version === 1 ? 'gml:pos' : 'gml:lowerCorner', extent[0]);
      out.position(version === 1 ? 'gml:pos' : 'gml:upperCorner', extent[1]);
    });
  });
}

/** An axis needs an element, and a gradient two points. */
function writableAxes(alignments: readonly Alignment[], xml: XmlOutput): Alignment[] {
  return alignments.flatMap((alignment) => {
    const profiles = alignment.profiles.filter(({ segments }) => segments.some(({ length }) => length > 0));
    if (lengthOf(alignment) > 0) return [{ ...alignment, profiles }];
    xml.lose(`the alignment "${alignment.name}", which has no plan`);
    return [];
  });
}

function writeObjects(out: OkstraOutput, { alignments, terrains, georeference }: Design): void {
  const axes = writableAxes(alignments, out.xml);
  const system = systemCodeOf(georeference.crs);
  out.object('Trasse', '1', () => {
    out.value('Bezeichnung', axes.at(0)?.name ?? 'Trasse');
    if (out.version === 2) {
      out.inline(
        'Koordinatenreferenzsystem',
        'Koordinatenreferenzsystem',
        () => system && out.value('System_2D', system),
      );
    }
    axes.forEach((_, index) => out.link('hat_Achse', 'Achse', `${index + 1}`));
  });
  distinctNames(axes, out.xml, SIGNIFICANT).forEach((name, index) => writeAxis(out, axes[index], name, `${index + 1}`));
  terrains.forEach((terrain, index) => writeTerrain(out, terrain, `${index + 1}`));
  out.keyTables();
}

function writerOf(version: 1 | 2): Writer {
  const capacity: Capacity = {
    plan: ['line', 'arc', 'clothoid'],
    profile: ['line', 'parabola'],
    // From 2.x on, only an axis with a Deckenbuch may have several gradients.
    severalProfiles: version === 1,
    cant: false,
    equations: false,
    mapConversion: false,
    // Each takes about 1 kB.
    mostTriangles: 300_000,
  };
  return {
    capacity,
    write(design) {
      const { root, namespaces } = VERSIONS[version];
      const out = new OkstraOutput(new XmlOutput(), version);
      out.xml.element(root, { ...namespaces, 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'gml:id': 'FC_1' }, () => {
        writeHeader(out, design);
        writeObjects(out, design);
      });
      return out.xml.finish();
    },
  };
}

export const OKSTRA_1_WRITER = writerOf(1);
export const OKSTRA_2_WRITER = writerOf(2);

/** The corners of the box around all points that are written; undefined if there are none. */
function extentOf({ alignments, terrains }: Design): [lower: Point2, upper: Point2] | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (x: number, y: number): void => {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  };
  for (const segment of alignments.flatMap(({ plan }) => plan)) {
    for (const share of [0, 0.5, 1]) include(...planAt(segment, share * segment.length).point);
  }
  for (const { points } of terrains) for (let at = 0; at < points.length; at += 3) include(points[at], points[at + 1]);
  if (west > east) return undefined;
  return [
    [west, south],
    [east, north],
  ];
}

const POINT = 'allgemeines_Punktobjekt';

function writeTerrain(out: OkstraOutput, { name, points, triangles }: Terrain, id: string): void {
  const idAt = (index: number): string => `${id}.${index + 1}`;
  const count = triangles.length / 3;
  out.object('DGM', id, () => {
    out.value('Bezeichnung', name);
    out.key('Art_DGM', 'ground');
    for (let index = 0; index < count; index++) out.link('hat_Dreiecke', 'Dreieck', idAt(index));
  });
  for (let index = 0; index < count; index++) {
    const corners = triangles.subarray(3 * index, 3 * index + 3);
    const linkCorners = (): void => corners.forEach((corner) => out.link('hat_Punkte', POINT, idAt(corner)));
    const sides = out.version === 1 ? 'hat_Seiteneigenschaften' : 'Seiteneigenschaft';
    out.object('Dreieck', idAt(index), () => {
      out.value('Dreiecksnummer', `${index + 1}`);
      if (out.version === 1) linkCorners();
      corners.forEach(() => out.key(sides, 'ordinaryEdge'));
      out.link('in_DGM', 'DGM', id);
      if (out.version === 2) linkCorners();
    });
  }
  for (let at = 0; at < points.length; at += 3) {
    out.object(POINT, idAt(at / 3), () => {
      out.point(`DGM.${idAt(at / 3)}`, [points[at], points[at + 1], points[at + 2]]);
      // Mandatory, and coded by each state's own list.
      out.value('fachliche_Bedeutung', '0000.0000');
    });
  }
}
