const WORDS = /^[\p{L}_$][\p{L}\d_./()*-]*( [\p{L}\d_./()*-]+)*$/u;
const QUANTITY = /^-?\d[\d.]* [\p{L}\d/%°]+$/u;
const NOT_TEXT = /^(true|false|null)$/i;
/** What JSON leaves as it is, though it could not be seen or copied in a terminal. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0\ufffe\uffff]/gu;

/** Data as YAML that stays on one line, whatever its text holds. */
export function flowYaml(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(flowYaml).join(', ')}]`;
  if (typeof data === 'object' && data !== null) {
    const pairs = Object.entries(data).map(([key, value]) => `${flowKey(key)}: ${flowYaml(value)}`);
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  if (typeof data !== 'string') return String(data);
  if ((WORDS.test(data) && !NOT_TEXT.test(data)) || QUANTITY.test(data)) return data;
  return JSON.stringify(data).replace(UNSEEN, (unseen) => unseen.split('').map(escaped).join(''));
}

const flowKey = (key: string): string => (/^[1-9]\d*$/.test(key) ? key : flowYaml(key));
const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Data as lines of YAML. What fits the width stays on one line, but each item of a list of conditions has its own. */
export function blockYaml(data: unknown, width: number): string[] {
  const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
  const entry = (lead: string, value: unknown): string[] => {
    const line = `${lead} ${flowYaml(value)}`;
    const isListOfMaps = Array.isArray(value) && value.some(isNested) && lead !== '-';
    if (!isNested(value) || (line.length <= width && !isListOfMaps)) return [line];
    const inner = blockYaml(value, width - 2);
    if (lead === '-') return inner.map((text, index) => `${index === 0 ? '-' : ' '} ${text}`);
    return [lead, ...inner.map((text) => `  ${text}`)];
  };
  if (Array.isArray(data)) return data.flatMap((item) => entry('-', item));
  if (!isNested(data)) return [flowYaml(data)];
  return Object.entries(data).flatMap(([key, value]) => entry(`${flowKey(key)}:`, value));
}
