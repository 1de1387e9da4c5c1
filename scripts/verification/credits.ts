interface Credited {
  readonly title: string;
  readonly source: string;
  readonly computed_with: string;
}

/** Where each problem comes from, and how its reference was computed, in the words of its data file. */
export const credits = (files: readonly Credited[]): string =>
  files.map((file) => `- **${file.title}.** ${file.source} _Reference:_ ${file.computed_with}`).join('\n');
