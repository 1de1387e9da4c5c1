/** Follows the selection, and keeps the picture, the verdict and the findings true to it. */
import type { Text } from '../../../worker/functions/index.ts';
import { rowsOf, type Row } from '../../pictures/table.ts';
import type { Fault } from '../../runtime/call-error.ts';
import type { Choice } from '../controls.ts';
import type { Notice, Pane } from '../pane.ts';
import { optionsOf } from '../subject/options.ts';
import { findSubject, type Model, type Subject } from '../subject/subject.ts';
import { findFindings, isUnread, type Finding } from './findings.ts';
import type { Drawing, Easel, Painter } from './painter.ts';
import { paintersOf } from './painters.ts';
import { Tables } from './tables.ts';

interface Offer {
  id: string;
  label: Text;
  choices: Choice[];
  chosen: string;
}

interface Painting {
  offers: Offer[];
  drawing?: Drawing;
  /** Why the picture that was asked for is missing. `drawing` is then the bare geometry, if even that. */
  fault?: Fault;
}

export interface Verdict {
  /** Neither a pass nor a failure, such as "not verified", is a warning. */
  level: Notice['level'];
  /** TOWER_CHECK's, in the reader's language. */
  summary: Row;
}

async function verdictOf({ cells }: Model, tables: Tables): Promise<Verdict> {
  const [english] = rowsOf(await tables.english('TOWER_CHECK', [cells, 'summary']));
  const [summary] = rowsOf(await tables.spoken('TOWER_CHECK', [cells, 'summary']));
  const verdict = english.text('verdict');
  return { level: verdict === 'pass' ? 'done' : verdict === 'fail' ? 'error' : 'warning', summary };
}

export class Study {
  /** Undefined until the first look at the sheet. */
  subject?: Subject;
  painters: Painter[] = [];
  painter?: Painter;
  painting?: Painting;
  verdict?: Verdict;
  findings?: Finding[];
  /** What is shown belongs to an earlier state of the sheet. */
  stale = false;
  /** The selected formula's own messages are not among the findings. */
  unread = false;

  private readonly choices = new Map<string, string>();
  /** The picture that the user chose, for each set of pictures on offer. */
  private readonly favourites = new Map<string, string>();
  private seen = '';
  private looks = 0;
  private work = new AbortController();

  constructor(private readonly pane: Pane) {}

  async look(): Promise<void> {
    const turn = ++this.looks;
    const subject = await findSubject(this.pane.host);
    const seen = JSON.stringify([subject, this.pane.language]);
    if (turn !== this.looks || seen === this.seen) return;
    [this.subject, this.seen, this.painters] = [subject, seen, paintersOf(subject, this.pane.language)];
    await this.compute();
  }

  private get menu(): string {
    return this.painters.map(({ id }) => id).join();
  }

  choosePainter(id: string): Promise<void> {
    this.favourites.set(this.menu, id);
    return this.compute();
  }

  choose(offer: Offer, value: string): Promise<void> {
    this.choices.set(offer.id, value);
    return this.compute();
  }

  async compute(thorough = false): Promise<void> {
    const { subject, pane } = this;
    if (!subject) return;
    const earlier = this.work;
    const { signal } = (this.work = new AbortController());
    const { model, formula } = subject;
    const options =
      model?.options ??
      (formula?.operands &&
        optionsOf(
          formula.name,
          formula.operands.map(({ value }) => value),
        ));
    const tables = new Tables(pane.calculator, pane.language, signal, options);
    this.painter = this.painters.find(({ id }) => id === this.favourites.get(this.menu)) ?? this.painters[0];
    this.stale = true;
    pane.update();

    const unread = !thorough && isUnread(subject);
    const results = Promise.all([
      this.painter && this.paint(this.painter, tables),
      // A refusal is among the findings.
      model?.checked ? verdictOf(model, tables).catch(() => undefined) : undefined,
      findFindings(unread ? { ...subject, formula: undefined } : subject, tables, pane, signal).catch(() => undefined),
    ]);
    // Only now, so that a solve which both wait for goes on.
    earlier.abort();
    const [painting, verdict, findings] = await results;
    if (signal.aborted) return;
    this.unread = unread;
    [this.painting, this.verdict, this.findings, this.stale] = [painting, verdict, findings, false];
    pane.update();
  }

  private async paint(painter: Painter, tables: Tables): Promise<Painting> {
    const offers: Offer[] = [];
    const choose: Easel['choose'] = (label, choices, usual) => {
      const wanted = [this.choices.get(label.en), usual].find((value) =>
        choices.some((choice) => choice.value === value),
      );
      const chosen = wanted ?? choices[0]?.value ?? '';
      offers.push({ id: label.en, label, choices, chosen });
      return chosen;
    };
    try {
      return { offers, drawing: await painter.prepare({ tables, choose }) };
    } catch (error) {
      // A tower that cannot be solved is the one that most needs to be seen.
      const geometry = this.painters.find(({ id }) => id === 'geometry');
      const drawing = await geometry?.prepare({ tables, choose }).catch(() => undefined);
      return { offers, drawing, fault: error as Fault };
    }
  }
}
