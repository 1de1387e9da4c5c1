import type { Language } from '../worker/functions/index.ts';

/** The language of the terminal's own words. Results never follow it: only `language=pt` changes those. */
export function terminalLanguage(): Language {
  const asked = /\b(language|idioma)[\s=]+pt/i.test(process.argv.slice(2).join(' '));
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return asked || /^pt/i.test(locale) ? 'pt' : 'en';
}

export const say = (en: string, pt: string): string => (terminalLanguage() === 'pt' ? pt : en);

/** Input that the terminal cannot use. `estai` prints the message and ends with status 1. */
export class Refusal extends Error {
  constructor(
    readonly code: 'file' | 'argument',
    en: string,
    pt: string,
  ) {
    super(say(en, pt));
  }
}
