import type { Severity } from '../../../engine/index.js';
import { COLOURS, quantity, station } from '../../report/section/parts.js';
import type { Chart, Drawing, Label, Path, Point, Tie } from '../../report/section/types.js';
import { div, html, span, svg, swatch, type Child } from '../dom.js';
import { SEVERITIES, type Entry, type ModelView } from '../model-view.js';
import { decimal, words } from '../words.js';
import { linear, pathOf, rangeOf, roundStep, ticksOf, type Range, type Scale } from './scale.js';

/** Where blocks are shown. */
export interface Setting {
  readonly view: ModelView;
  /** The finding that they are shown for. */
  readonly chosen?: Tie<string, number>;
  onFinding(entry: Entry): void;
}

type Figure = Chart<string, number> | Drawing<string, number>;

export const SEVERITY_COLOURS: Record<Severity, string> = { error: '#c5281c', warning: '#c77700', info: '#1f5fae' };

export const keyEntries = (entries: readonly (readonly [colour: string, text: string])[]): HTMLElement[] =>
  entries.map(([colour, name]) => span('key-entry', swatch(colour), span('', name)));

export const figure = (title: string, ...children: Child[]): HTMLElement =>
  html('figure', {}, html('figcaption', {}, title), children);

export function figureOf(block: Figure, setting: Setting): HTMLElement {
  const picture = block.type === 'chart' ? chartOf(block, setting) : drawingOf(block, setting);
  const node = figure(block.title, picture, block.legend && div('key', keyEntries(block.legend)));
  node.className = block.type === 'chart' ? 'plot' : `drawing ${block.view}-view`;
  return node;
}

function picture(label: string, [width, height]: Point, look: string, ...children: Child[]): SVGElement {
  const attributes = { class: `chart ${look}`, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label };
  return svg('svg', attributes, children);
}

const text = (x: number, y: number, content: string, anchor = 'middle'): SVGElement =>
  svg('text', { x, y, 'text-anchor': anchor }, content);

const gridLine = (x1: number, y1: number, x2: number, y2: number): SVGElement =>
  svg('line', { class: 'grid', x1, y1, x2, y2 });

const curve = (d: string, stroke: string, width = 2, isDashed = false): SVGElement =>
  svg('path', { class: 'curve', d, stroke, 'stroke-width': width, 'stroke-dasharray': isDashed ? '5 3' : undefined });

/** `base` is the height in pixels that areas reach to. Without it, they are closed. */
function pathsOf(paths: readonly Path<string>[], x: Scale, y: Scale, base?: number): Child {
  const along = (points: readonly Point[]): string => pathOf(points.map((point) => [x(point[0]), y(point[1])]));
  return paths.map(({ points, holes = [], colour = COLOURS.ink, width, isDashed, fill, dots, notes }) => {
    const isClosed = fill !== undefined && base === undefined;
    const line = isClosed
      ? [points, ...holes].map((ring) => (ring.length ? `${along(ring)}Z` : '')).join('')
      : along(points);
    const dot = (point: Point, at: number): Child =>
      svg('circle', { cx: x(point[0]), cy: y(point[1]), r: dots, fill: colour }, notes && svg('title', {}, notes[at]));
    return [
      fill && svg('path', { d: isClosed ? line : `${line}V${base}H${x(points[0][0])}Z`, fill, 'fill-rule': 'evenodd' }),
      curve(line, colour, width, isDashed),
      dots !== undefined && points.map(dot),
    ];
  });
}

function labelsOf(labels: readonly Label<string>[] = [], x: Scale, y: Scale): Child {
  return labels
    .filter(({ span }) => span === undefined || x(span) - x(0) > 30)
    .map(({ at, text: own, side }) => text(x(at[0]), y(at[1]) + (side ? { above: -7, below: 14 }[side] : 4), own));
}

/** Those of open findings. The gravest are drawn last, and the chosen one after them. */
function markersOf({ markers = [] }: Figure, x: Scale, y: Scale, setting: Setting): Child {
  const shown = markers
    .map(({ finding, at }) => ({
      entry: setting.view.entryAt(finding),
      at,
      isChosen: finding === setting.chosen?.finding,
    }))
    .filter(({ entry, isChosen }) => isChosen || entry.status === 'open');
  const rank = ({ entry, isChosen }: (typeof shown)[number]): number =>
    isChosen ? -1 : SEVERITIES.indexOf(entry.finding.severity);
  const isCrowded = shown.length > 60;
  return shown
    .sort((a, b) => rank(b) - rank(a))
    .map(({ entry, at, isChosen }) => {
      const [r, stroke] = isChosen ? [6.5, COLOURS.ink] : isCrowded ? [2.5, 'none'] : [4.5, '#fff'];
      const look = { class: 'marker', fill: SEVERITY_COLOURS[entry.finding.severity], r, stroke };
      const place = { cx: x(at[0]), cy: y(at[1]), click: () => setting.onFinding(entry) };
      return svg('circle', { ...look, ...place }, svg('title', {}, entry.finding.message));
    });
}

/** Both directions have one scale. */
export function drawingOf(drawing: Drawing<string, number>, setting: Setting): SVGElement {
  const { title, view, paths } = drawing;
  const isSketch = view === 'sketch';
  const zoom = isSketch ? undefined : setting.chosen?.zoom;
  const framed = zoom?.frame ?? drawing.frame ?? paths.flatMap(({ points }) => points);
  const [width, height, margin] = isSketch ? [160, 160, drawing.frame ? 0 : 12] : [300, 262, 72];
  const [across, up] = [0, 1].map((axis) => rangeOf(framed.length > 0 ? framed.map((point) => point[axis]) : [0]));
  const perPixel = Math.max((across[1] - across[0]) / (width - margin), (up[1] - up[0]) / (height - margin), 1e-4);
  const around = ([low, high]: Range, pixels: number): Range => [
    (low + high - pixels * perPixel) / 2,
    (low + high + pixels * perPixel) / 2,
  ];
  const lift = isSketch ? 0 : 6;
  const [x, y] = [linear(around(across, width), [0, width]), linear(around(up, height), [height - lift, -lift])];
  const bar = roundStep(perPixel * 35);
  return picture(
    title,
    [width, height],
    isSketch ? 'sketch' : '',
    !isSketch && svg('rect', { class: 'paper', x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 4 }),
    pathsOf(paths, x, y),
    labelsOf(zoom?.labels ?? drawing.labels, x, y),
    markersOf(drawing, x, y, setting),
    !isSketch && [
      curve(`M12 ${height - 16}v5h${bar / perPixel}v-5`, COLOURS.ink, 1),
      text(18 + bar / perPixel, height - 10, words(quantity(bar, 'm')), 'start'),
    ],
    view === 'plan' && [
      curve(`M${width - 14} ${height - 10}v-16m-3.5 5l3.5-5l3.5 5`, COLOURS.ink, 1),
      text(width - 26, height - 10, 'N'),
    ],
  );
}

const LEFT = 44;

function chartOf(chart: Chart<string, number>, setting: Setting): SVGElement | undefined {
  const { title, paths, size = [400, 190], x: across = {}, y: { range, sides, leastMargin = 0 } = {} } = chart;
  if (paths.length === 0) return undefined;
  const [right, bottom] = [size[0] - 8, size[1] - 18];
  const span =
    setting.chosen?.zoom?.range ?? across.range ?? rangeOf(paths.flatMap(({ points }) => points.map(([at]) => at)));
  const [low, high] = rangeOf(paths.flatMap(({ points }) => valuesWithin(points, span)));
  const most = 1.55 * Math.max(-low, high, 1e-9);
  const margin = Math.max(leastMargin, 0.1 * (high - low)) || 1;
  const levels: Range = range ?? (low > high ? [-1, 1] : sides ? [-most, most] : [low - margin, high + margin]);
  const [x, y] = [linear(span, [LEFT, right]), linear(levels, [bottom, 6])];
  const ticks = across.ticks ?? (across.stations ? stationTicks(across.stations, span) : numberTicks(span, 8));
  const window = { x: LEFT - 7, width: right - LEFT + 14, height: bottom + 2 };
  return picture(
    title,
    size,
    '',
    ticks.map(([at, name]) => [
      gridLine(x(at), 0, x(at), bottom),
      x(at) < size[0] - 14 && text(x(at), bottom + 14, name),
    ]),
    across.unit && text(LEFT - 18, bottom + 14, across.unit, 'end'),
    sides
      ? [gridLine(LEFT, y(0), right, y(0)), sides.map((name, up) => text(LEFT - 9, up ? 20 : bottom - 12, name, 'end'))]
      : numberTicks(levels, 6).map(([at, name]) => [
          gridLine(LEFT, y(at), right, y(at)),
          text(LEFT - 9, y(at) + 4, name, 'end'),
        ]),
    // Cut off at its ends.
    svg(
      'svg',
      { ...window, viewBox: `${window.x} 0 ${window.width} ${window.height}` },
      pathsOf(paths, x, y, sides ? y(0) : bottom),
      labelsOf(chart.labels, x, y),
      markersOf(chart, x, y, setting),
    ),
  );
}

/** The values of a series within a range, and where it crosses the range's ends. */
function valuesWithin(points: readonly Point[], range: Range): number[] {
  return points.flatMap(([at, value], index) => {
    const [before, earlier] = points[Math.max(0, index - 1)];
    const crossed = range.filter((end) => before < end && end < at);
    const own = at >= range[0] && at <= range[1] ? [value] : [];
    return [...own, ...crossed.map((end) => earlier + ((value - earlier) * (end - before)) / (at - before))];
  });
}

type Tick = readonly [at: number, text: string];

function numberTicks(range: Range, most: number): Tick[] {
  const digits = Math.max(0, -Math.floor(Math.log10(roundStep((range[1] - range[0]) / most)) + 1e-9));
  return ticksOf(range, most).map((at) => [at, decimal(at, digits)]);
}

/** Round stations, counted anew after each equation. */
function stationTicks(equations: readonly Point[], [from, to]: Range): Tick[] {
  const step = roundStep((to - from) / 9);
  return equations
    .toSorted((a, b) => a[0] - b[0])
    .flatMap(([start, ahead], index, all) => {
      const first = Math.ceil((ahead + Math.max(from, start) - start) / step);
      return Array.from({ length: 11 }, (_, count) => (first + count) * step)
        .map((own): Tick => [start + own - ahead, words(station(own, step < 1 ? 1 : 0))])
        .filter(([at]) => at <= to && at < (all[index + 1]?.[0] ?? Infinity));
    })
    .filter(([at], index, all) => index === 0 || at - all[index - 1][0] > 0.7 * step);
}
