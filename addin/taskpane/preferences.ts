/** The viewer's own choices. They live in this browser, never in the workbook, and change no result. */
import type { Language } from '../../worker/functions/index.ts';

const STORAGE_KEY = 'estai.pane';

export interface Choices {
  language: Language | 'auto';
  theme: 'light' | 'dark' | 'auto';
  engineer: string;
  registration: string;
}

/** What the program round the pane uses. `dark` is absent when it does not say. */
interface Surroundings {
  language: string;
  dark?: boolean;
}

const DEFAULTS: Choices = { language: 'auto', theme: 'auto', engineer: '', registration: '' };

function stored(): Partial<Choices> {
  try {
    const entries = Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
    return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
  } catch {
    return {};
  }
}

export class Preferences {
  chosen: Choices = { ...DEFAULTS, ...stored() };
  private readonly listeners: (() => void)[] = [];
  private readonly system = matchMedia('(prefers-color-scheme: dark)');

  constructor(private readonly surroundings: Surroundings) {
    this.system.addEventListener('change', () => this.choose({}));
  }

  get language(): Language {
    const { language } = this.chosen;
    return /^pt\b/i.test(language === 'auto' ? this.surroundings.language : language) ? 'pt' : 'en';
  }

  get dark(): boolean {
    const { theme } = this.chosen;
    return theme === 'auto' ? (this.surroundings.dark ?? this.system.matches) : theme === 'dark';
  }

  choose(change: Partial<Choices>): void {
    this.chosen = { ...this.chosen, ...change };
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this.chosen));
    } catch {
      // Where storage is forbidden, the choice lasts as long as the page.
    }
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }
}
