const COMBINING_MARK = /[\u0300-\u036f]/;

/** Some systems write ü as u and two dots. It looks the same, so it must compare the same. */
export const composed = (text: string): string => (COMBINING_MARK.test(text) ? text.normalize() : text);

/** Whether text fits a pattern in which `*` stands for anything and `?` for one character. It cannot backtrack far. */
export function fitsWildcard(written: string, writtenPattern: string): boolean {
  const text = composed(written);
  const pattern = composed(writtenPattern);
  let [at, patternAt, star, resumeAt] = [0, 0, -1, 0];
  while (at < text.length) {
    // Plain assignments, since swapping through arrays is slow until the function is optimised.
    const wanted = pattern.charAt(patternAt);
    if (wanted === '*') {
      star = patternAt++;
      resumeAt = at;
    } else if (wanted === '?' || wanted === text[at]) {
      at++;
      patternAt++;
    } else if (star >= 0) {
      at = ++resumeAt;
      patternAt = star + 1;
    } else return false;
  }
  while (pattern[patternAt] === '*') patternAt++;
  return patternAt === pattern.length;
}
