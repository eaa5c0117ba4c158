import type { Terrain } from '../model.js';
import type { OkstraOutput } from './output.js';

const POINT = 'allgemeines_Punktobjekt';

export function writeTerrain(out: OkstraOutput, { name, points, triangles }: Terrain, id: string): void {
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
