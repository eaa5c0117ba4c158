import type { FormatOptions } from '../report/formats.js';
import { formatText as writeText } from '../report/text.js';
import type { Report } from '../report/types.js';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { handlersOf, namesOf } from './handlers.js';

const withBuiltIn = ({ plugins = [], ...options }: FormatOptions): FormatOptions => ({
  ...options,
  plugins: [...new Set([...BUILT_IN_PLUGINS, ...plugins])],
});

export const formatText = (report: Report, options: FormatOptions = {}): string =>
  writeText(report, withBuiltIn(options));

/** A report in any format of the command line. HTML and BCF draw the models that `options.datasets` holds. */
export async function formatReport(
  report: Report,
  format: string,
  options: FormatOptions = {},
): Promise<string | Uint8Array> {
  const { formats } = handlersOf(options.plugins);
  const found = formats.find(({ name }) => name === format);
  if (!found) throw new TypeError(`Unknown format "${format}". The formats are ${namesOf(formats).join(', ')}.`);
  return found.write(report, withBuiltIn(options));
}
