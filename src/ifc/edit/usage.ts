import type { Instance } from '../instance.js';
import type { IfcModel } from '../model.js';
import { cached } from '../view/cache.js';
import { Tokenizer } from '../../step/tokenizer.js';
import { forEachReference } from './arguments.js';

/** For each row a linked list of the rows that refer to it, in flat arrays since there are millions. */
const indexOf = cached(({ step }: IfcModel) => {
  const first = new Int32Array(step.count).fill(-1);
  const next: number[] = [];
  const users: number[] = [];
  const tokens = new Tokenizer(step.bytes);
  for (let row = 0; row < step.count; row++) {
    forEachReference(tokens, step.rows.argumentStarts[row], step.rows.ends[row], (id) => {
      const used = step.ids.rowOf(id);
      if (used < 0) return;
      next.push(first[used]);
      first[used] = users.push(row) - 1;
    });
  }
  return { first, next, users };
});

/** Whatever refers to an instance in the file as it was read. */
export function* usersInFile({ model, row }: Instance): Generator<Instance> {
  const { first, next, users } = indexOf(model);
  for (let at = first[row]; at >= 0; at = next[at]) yield model.atRow(users[at]);
}
