import { cached, phrase, types, Unknown, type Dataset, type Instance, type Registry } from '../../public/core.js';
import { solidOf } from '../../public/geometry.js';
import { junctionSurvey, outlineIn, type JunctionSettings, type Panels } from '../junctions/index.js';

/** A lining may run past several elements, but can be a part of only one: the one it covers most of. */
const hostsIn = cached(({ flanking, aside }: Panels): Map<Instance, Instance> => {
  const linings = new Map([...aside.keys()].map((panel) => [panel.elements[0], panel]));
  const best = new Map<Instance, { host: Instance; area: number }>();
  for (const host of flanking) {
    for (const element of host.linings) {
      const lining = linings.get(element);
      const area = lining ? outlineIn(lining.plane, host).within(lining.outline).area : 0;
      if (area > (best.get(element)?.area ?? 0)) best.set(element, { host: host.elements[0], area });
    }
  }
  return new Map([...best].map(([element, { host }]) => [element, host]));
});

export function registerLinedElement(registry: Registry<Dataset>): void {
  registry.addFact<Instance, JunctionSettings>({
    name: 'linedElement',
    on: ['IfcCovering', 'IfcWall', 'IfcSlab'],
    analyses: [junctionSurvey],
    type: types.thing('IfcElement'),
    description: 'The wall or slab that it is a facing shell, floor build-up or ceiling of.',
    label: () => phrase`the wall or slab that it lies against`,
    async read(element, settings, dataset) {
      const host = hostsIn((await junctionSurvey.of(dataset, settings)).panels).get(element);
      const solid = host ? undefined : await solidOf(element, 'gross', settings);
      return solid instanceof Unknown ? solid : host;
    },
  });
}
