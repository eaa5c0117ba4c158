import { div, html, span, svg, swatch, type Child } from '../dom.js';

export function chart(label: string, width: number, height: number, ...children: Child[]): SVGElement {
  return svg('svg', { class: 'chart', viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label }, children);
}

export function text(x: number, y: number, content: string, anchor: 'start' | 'middle' | 'end' = 'middle'): SVGElement {
  return svg('text', { x, y, 'text-anchor': anchor }, content);
}

export const gridLine = (x1: number, y1: number, x2: number, y2: number): SVGElement =>
  svg('line', { class: 'grid', x1, y1, x2, y2 });

export function curve(d: string, stroke: string, width = 2, dashes?: string): SVGElement {
  return svg('path', { class: 'curve', d, stroke, 'stroke-width': width, 'stroke-dasharray': dashes });
}

export const keyEntries = (entries: readonly (readonly [colour: string, text: string])[]): HTMLElement[] =>
  entries.map(([colour, name]) => span('key-entry', swatch(colour), span('', name)));

export const key = (entries: readonly (readonly [colour: string, text: string])[]): HTMLElement =>
  div('key', keyEntries(entries));

export const figure = (title: Child, ...children: Child[]): HTMLElement =>
  html('figure', {}, html('figcaption', {}, title), children);
