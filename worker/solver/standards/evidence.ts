/**
 * How well a value is sourced, best first. The standards' own text was not at hand, so the two best marks count
 * independent public transcriptions. A value that is `estimated` or `recalled` is never shown as a standard's.
 */
const EVIDENCE = ['user', 'mechanics', 'two-source', 'one-source', 'estimated', 'recalled'] as const;

export type Evidence = (typeof EVIDENCE)[number];

/** A result is as well sourced as the worst of what it rests on. */
export function weakest(...marks: Evidence[]): Evidence {
  return EVIDENCE[Math.max(...marks.map((mark) => EVIDENCE.indexOf(mark)))];
}
