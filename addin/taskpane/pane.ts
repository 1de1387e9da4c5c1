/** What every tab shares: the host, the calculator, the language, and the ways to ask and tell the user. */
import { html, type TemplateResult } from 'lit-html';
import type { Language, Text } from '../../worker/functions/index.ts';
import type { Calculator } from '../runtime/types.ts';
import { areaAddress } from '../workbook/address.ts';
import type { Host, Region } from './host.ts';
import type { Preferences } from './preferences.ts';

export interface Tab {
  id: string;
  title: Text;
  render(): TemplateResult;
  /** Called when the tab comes into view, and while it is in view, when the workbook changes. */
  refresh?(): void;
}

export interface Notice {
  level: 'error' | 'warning' | 'done';
  lines: string[];
  /** Offered as a link. */
  region?: Region;
}

interface Question {
  lines: string[];
  /** Labels by answer. The first is the one suggested. */
  answers: Record<string, string>;
  answer(choice: string | undefined): void;
}

export class Pane {
  notice?: Notice;
  question?: Question;
  private readonly busy = new Set<string>();
  private readonly renderers: (() => void)[] = [];
  private queued = false;

  constructor(
    readonly host: Host,
    readonly calculator: Calculator,
    readonly preferences: Preferences,
  ) {}

  get language(): Language {
    return this.preferences.language;
  }

  readonly say = (en: string, pt: string): string => (this.language === 'pt' ? pt : en);

  onRender(renderer: () => void): void {
    this.renderers.push(renderer);
    this.update();
  }

  update(): void {
    if (this.queued) return;
    this.queued = true;
    queueMicrotask(() => {
      this.queued = false;
      for (const render of this.renderers) render();
    });
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.update();
  }

  report(error: unknown): void {
    const { code, message, words } = error as { code?: string; message?: string; words?: Text };
    if (code !== 'cancelled')
      this.tell({ level: 'error', lines: [words?.[this.language] ?? message ?? String(error)] });
  }

  /** Resolves to the key of the chosen answer, or to undefined when the user backs out. */
  ask<Key extends string>(question: string | string[], answers: Record<Key, string>): Promise<Key | undefined> {
    this.question?.answer(undefined);
    return new Promise((resolve) => {
      const answer = (choice: string | undefined): void => {
        this.question = undefined;
        this.update();
        resolve(choice as Key | undefined);
      };
      this.question = { lines: [question].flat(), answers, answer };
      this.update();
    });
  }

  /** Runs one of the user's commands, once at a time, and shows its failure. */
  async attempt(id: string, task: () => Promise<void>): Promise<void> {
    if (this.busy.has(id)) return;
    this.busy.add(id);
    this.tell(undefined);
    try {
      await task();
    } catch (error) {
      this.report(error);
    } finally {
      this.busy.delete(id);
      this.update();
    }
  }

  linkTo(region: Region, label = `${this.say('Go to', 'Ir para')} ${areaAddress(region)}`): TemplateResult {
    return this.button('go', label, () => this.host.select(region), 'link');
  }

  /** While its task runs it is busy, not disabled, so that it keeps the keyboard's focus. */
  button(id: string, label: unknown, task: () => Promise<void>, look = ''): TemplateResult {
    return html`<button class=${look} aria-busy=${this.busy.has(id)} @click=${() => this.attempt(id, task)}>
      ${label}
    </button>`;
  }
}
