const WORDS = /^[\p{L}_$][\p{L}\d_./()*-]*( [\p{L}\d_./()*-]+)*$/u;
const QUANTITY = /^-?\d[\d.]* [\p{L}\d/%°]+$/u;
const NOT_TEXT = /^(true|false|null)$/i;
/** What JSON leaves as it is, though it could not be seen or copied in a terminal. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0\ufffe\uffff]/gu;

/** Data as YAML that stays on one line, whatever its text holds. */
export function flowYaml(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(flowYaml).join(', ')}]`;
  if (typeof data === 'object' && data !== null) {
    const pairs = Object.entries(data).map(
      ([key, value]) => `${/^\d+$/.test(key) ? key : flowYaml(key)}: ${flowYaml(value)}`,
    );
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  if (typeof data !== 'string') return String(data);
  if ((WORDS.test(data) && !NOT_TEXT.test(data)) || QUANTITY.test(data)) return data;
  return JSON.stringify(data).replace(UNSEEN, (unseen) => unseen.split('').map(escaped).join(''));
}

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
