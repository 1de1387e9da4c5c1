const LONGEST = 31;

/** `Mast`, else `Mast (2)` and so on. Excel ignores letter case, and takes 31 characters. */
export function freeName(wanted: string, taken: string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted.slice(0, LONGEST);
  for (let copy = 2; used.has(name.toLowerCase()); copy++) {
    const ending = ` (${copy})`;
    name = wanted.slice(0, LONGEST - ending.length) + ending;
  }
  return name;
}
