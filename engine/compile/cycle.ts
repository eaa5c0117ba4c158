import { phrase } from '../language/phrase.js';
import { andThen } from '../maybe-async.js';
import type { Run } from '../run/frame.js';
import type { Thing, Unknown } from '../values/value.js';
import { types } from '../values/types.js';
import type { Expression } from './context.js';
import { walk } from './repeat.js';

interface Node {
  next: Thing[];
  readonly earlier: Node[];
  /** Why some step from here on is not known. */
  doubt?: Unknown;
  /** Shared by the nodes that can all reach each other. */
  circle?: Node;
}

/**
 * `cycle: members`: those of a thing's members from which the same step leads back to it.
 * Each thing is walked once in a run, unless the step depends on more than the thing.
 */
export function cycle(step: Expression, isShareable: boolean): Expression {
  const graphs = new WeakMap<Run, Map<Thing, Node>>();
  return {
    type: types.listOf(step.type),
    label: phrase`cycle of ${step.label}`,
    evaluate(frame) {
      const known = graphs.get(frame.run) ?? new Map<Thing, Node>();
      if (isShareable) graphs.set(frame.run, known);
      const fresh = new Map<Thing, Node>();
      const pending: Thing[] = [];
      const meet = (thing: Thing): Node => {
        let node = known.get(thing) ?? fresh.get(thing);
        if (!node) {
          fresh.set(thing, (node = { next: [], earlier: [] }));
          pending.push(thing);
        }
        return node;
      };
      const start = meet(frame.self);
      const walked = walk(step, frame, pending, (from, next, doubts) => {
        const node = meet(from);
        node.next = next;
        node.doubt = doubts[0];
        for (const target of next.map(meet)) {
          if (target.circle) node.doubt ??= target.doubt;
          else target.earlier.push(node);
        }
      });
      return andThen(walked, () => {
        if (!start.circle) findCircles(start, fresh);
        fresh.forEach((node, thing) => known.set(thing, node));
        const back = start.next.filter((thing) => known.get(thing)?.circle === start.circle);
        return start.doubt ? [...back, start.doubt] : back;
      });
    },
  };
}

/** Kosaraju's strongly connected components, among nodes that can all be reached from `start`. */
function findCircles(start: Node, nodes: ReadonlyMap<Thing, Node>): void {
  const finished: Node[] = [];
  const seen = new Set([start]);
  const trail = [{ node: start, taken: 0 }];
  for (let top = trail.at(-1); top; top = trail.at(-1)) {
    if (top.taken === top.node.next.length) {
      finished.push(top.node);
      trail.pop();
      continue;
    }
    const node = nodes.get(top.node.next[top.taken++]);
    if (node && !seen.has(node)) trail.push({ node, taken: 0 });
    if (node) seen.add(node);
  }
  for (const root of finished.reverse()) {
    const members = root.circle ? [] : [root];
    root.circle ??= root;
    for (const { earlier } of members) {
      for (const node of earlier) {
        if (!node.circle) members.push(node);
        node.circle ??= root;
      }
    }
  }
  const doubted = new Set(finished.filter((node) => node.doubt));
  for (const { earlier, doubt } of doubted) {
    for (const node of earlier) {
      node.doubt ??= doubt;
      doubted.add(node);
    }
  }
}
