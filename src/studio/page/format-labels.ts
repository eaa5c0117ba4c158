/** The commonest first. A format that is not here is offered under its own name. */
export const FORMAT_LABELS: Readonly<Record<string, readonly [label: string, use: string]>> = {
  html: ['Web page', 'This view as one file that can be mailed.'],
  bcf: ['BCF 2.1', 'A topic with a picture for each group of findings.'],
  csv: ['Table', 'One row for each finding, for Excel.'],
  text: ['Text', 'As the command line prints it.'],
  'bcf-3': ['BCF 3.0', 'The same topics, in the newer edition of the format.'],
  'csv-utf8': ['Plain CSV', 'For programs other than Excel.'],
  json: ['JSON', 'Everything, for scripts and as a baseline.'],
  sarif: ['SARIF', 'For code scanning.'],
  junit: ['JUnit', 'For build servers.'],
  'ged-xml': ['Geometry errors', 'As XML, from the ruleset beps-geometry.'],
  obj: ['Geometry errors in 3D', 'As OBJ, from the ruleset beps-geometry.'],
  catalogue: ['Acoustic catalogue', 'A form for the values that the model lacks.'],
  'catalogue-csv': ['Acoustic catalogue table', 'The same form, for Excel.'],
};
