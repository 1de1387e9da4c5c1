// `npm run build` builds every part; `npm run build -- sheet pane` builds those, and leaves the others as they are.
export {};

/** Each part loads its own code, so that building one does not cost the others' imports. */
const PARTS: Record<string, () => Promise<void>> = {
  package: async () => (await import('./build/package.ts')).buildPackage(),
  functions: async () => (await import('./build/functions.ts')).buildFunctions(),
  templates: async () => (await import('./build/templates.ts')).buildTemplates(),
  pane: async () => (await import('./build/pages.ts')).buildPane(),
  sheet: async () => (await import('./build/pages.ts')).buildSheet(),
};

const asked = process.argv.slice(2);
const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const start = performance.now();
  await PARTS[part]();
  console.error(`Built ${part} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}
