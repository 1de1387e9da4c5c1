/** The `rules` of wrangler.jsonc bundle it as text. */
declare module '*/manifest.xml' {
  const text: string;
  export default text;
}
