/** The single number of two linings on one path: the stronger in full and half of the other. */
export function combineLinings(first: number, second: number): number {
  if (first === 0 || second === 0) return first + second;
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  return high < 0 ? low + high / 2 : high + low / 2;
}
