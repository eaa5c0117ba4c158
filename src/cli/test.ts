import { formatProblem } from '../../engine/index.js';
import { testExamples } from '../api/examples.js';
import { counted, inert } from '../report/terminal.js';
import { EXIT, UsageError } from './errors.js';
import { rulesetsFrom, type RulesetFlags } from './ruleset-arguments.js';

export async function testCommand(flags: RulesetFlags): Promise<number> {
  const { passed, failures, untested } = await testExamples(await rulesetsFrom(flags));
  if (passed + failures.length === 0) {
    throw new UsageError('No rule has examples, so nothing was tested. Add "examples: { pass: [...], fail: [...] }".');
  }
  const lines = failures.flatMap((failure) => [...formatProblem(failure).split('\n'), '']);
  if (untested.length > 0) lines.push(`Without both a passing and a failing example: ${untested.join(', ')}`, '');
  lines.push(`${counted(passed + failures.length, 'example')}: ${passed} as expected, ${failures.length} not.`);
  process.stdout.write(`${lines.map(inert).join('\n')}\n`);
  return failures.length > 0 ? EXIT.findings : EXIT.ok;
}
