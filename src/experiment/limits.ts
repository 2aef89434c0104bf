/** The limits on what comes in. Each parameter's own range is in its declaration. */
export const LIMITS = {
  /** Bytes of an experiment's JSON inside a link, once inflated. */
  linkBytes: 1_000_000,
  /** Characters of a link beyond which many chats and mail programs cut it. A longer one gets a warning. */
  chatLength: 2000,
  /** Bytes of a file. A result file, with its series, is far larger than its experiment. */
  fileBytes: 100_000_000,
  /** Characters of the experiment, lesson or link in a file, without spaces and comments. */
  documentLength: 11_000_000,
  /** Its lists and objects together, each of which takes far more memory than its brackets. */
  lists: 1_000_000,
  /** Levels of brackets in a file. */
  nesting: 32,
  titleLength: 300,
  notesLength: 20_000,
  probes: 1000,
  /** Of a study: one parameter's values, the runs over two, and those pinned beside an experiment's own. */
  studyPoints: 100,
  sweepRuns: 500,
  pinned: 3,
  /** Of a fit: its rows of measurements, its parameters, and the characters of a column's heading. */
  measurements: 100_000,
  fitted: 12,
  headingLength: 60,
  /** Of a lesson: its steps, the characters of each of their texts, and a prediction's choices. */
  steps: 100,
  stepLength: 5000,
  choices: 8,
  /** Of the brush: its strokes, their points together, and the size of any number in them. */
  strokes: 300,
  strokePoints: 5000,
  strokeNumber: 1e9,
  /** The user's constants, the changes during a run, and the times to report. */
  constants: 40,
  changes: 300,
  times: 1000,
  /** Of the formulas for a system's fields at the start. */
  formulas: 32,
  /** The corners of a polygon in space. */
  corners: 2000,
  /** Of a domain: its largest coordinate, and the shortest side of an interval or a rectangle. */
  coordinate: 1e9,
  shortestSide: 1e-6,
  /** Estimated seconds and megabytes beyond which the page asks before it runs. */
  secondsUnasked: 8,
  megabytesUnasked: 600,
  /** Measured seconds left beyond which it pauses and asks: as a rule, and on the way to a link's time. */
  secondsLeftUnasked: 20,
  secondsLeftToLinkedTime: 120,
} as const;
