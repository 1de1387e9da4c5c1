/** Shows a drawing, turns it, and puts it into the sheet. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { USUAL_FACING, type View, type ViewName } from '../../pictures/camera.ts';
import { LAST_COLUMN } from '../../workbook/address.ts';
import { segments } from '../controls.ts';
import { toPng } from '../files.ts';
import { cellAt } from '../host.ts';
import { icon } from '../icons.ts';
import type { Pane } from '../pane.ts';
import type { Drawing } from './painter.ts';

const SHEET_WIDTH = 440;
/** Pixels of the picture to each of the sheet's, so that it prints sharp. */
const DENSITY = 3;
const DEGREES_A_PIXEL = 0.6;
const DEGREES_A_KEY = 15;
/** The panel's padding and the figure's border. */
const MARGINS = 26;

export class Viewer {
  /** The user's view, for each view that a drawing opens on. */
  private readonly names = new Map<Drawing['view'], ViewName>();
  private facing?: number;
  private playing = !matchMedia('(prefers-reduced-motion: reduce)').matches;

  constructor(
    private readonly pane: Pane,
    private readonly root: HTMLElement,
  ) {
    pane.onRender(() =>
      queueMicrotask(() => {
        const picture = root.querySelector<SVGSVGElement>('figure > svg');
        if (this.playing) picture?.unpauseAnimations();
        else picture?.pauseAnimations();
      }),
    );
  }

  private viewOf({ view }: Drawing): View & object {
    return { name: this.names.get(view) ?? view ?? 'elevation', facing: this.facing };
  }

  private turn(drawing: Drawing, degrees: number): void {
    this.facing = (this.facing ?? USUAL_FACING[this.viewOf(drawing).name]) - degrees;
    this.pane.update();
  }

  /** Beside all that the sheet holds, so that it hides nothing. */
  private async insert(drawing: Drawing, description: string): Promise<void> {
    const { host, language, say } = this.pane;
    const [width, height] = [SHEET_WIDTH, Math.round(SHEET_WIDTH * drawing.shape)];
    const png = await toPng(drawing.draw(this.viewOf(drawing), { language, width, height }), width * DENSITY);
    const { sheet, top: row } = await host.selection();
    const column = Math.min((await host.used(sheet)).right + 2, LAST_COLUMN);
    await host.addPicture(sheet, { png, row, column, width, height, description });
    const lines = [
      say(
        'The picture is beside the cells. It will not follow changes.',
        'A imagem está ao lado das células. Ela não acompanha alterações.',
      ),
    ];
    this.pane.tell({ level: 'done', lines, region: cellAt(sheet, row, column) });
  }

  private figure(drawing: Drawing): TemplateResult {
    const { language, preferences, say } = this.pane;
    const view = this.viewOf(drawing);
    const width = Math.max(this.root.clientWidth - MARGINS, 240);
    const height = Math.round(Math.min(width * (view.name === 'plan' ? 1 : drawing.shape), 520));
    const look = { language, dark: preferences.dark, width, height };
    const picture = guard([drawing, JSON.stringify([view, look])], () => unsafeHTML(drawing.draw(view, look)));
    if (!drawing.view || view.name === 'plan') return html`<figure>${picture}</figure>`;
    const onKey = (event: KeyboardEvent): void => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (direction) this.turn(drawing, -direction * DEGREES_A_KEY);
    };
    return html`<figure
      class="turns"
      tabindex="0"
      aria-label=${say('Drag or use the arrow keys to turn', 'Arraste ou use as setas para girar')}
      @keydown=${onKey}
      @pointerdown=${(event: PointerEvent) => (event.currentTarget as Element).setPointerCapture(event.pointerId)}
      @pointermove=${(event: PointerEvent) => event.buttons === 1 && this.turn(drawing, -event.movementX * DEGREES_A_PIXEL)}
    >
      ${picture}
    </figure>`;
  }

  render(drawing: Drawing, description: string): TemplateResult {
    const { pane } = this;
    const { say } = pane;
    const views = [
      { value: 'elevation', label: say('Elevation', 'Elevação') },
      { value: 'plan', label: say('Plan', 'Planta') },
      { value: 'space', label: '3D' },
    ];
    const chooseView = (name: string): void => {
      this.names.set(drawing.view, name as ViewName);
      this.facing = undefined;
      pane.update();
    };
    const togglePlay = (): void => {
      this.playing = !this.playing;
      pane.update();
    };
    const play = this.playing ? say('Pause', 'Pausar') : say('Play', 'Animar');
    const insert = [
      icon('picture'),
      say('Insert', 'Inserir'),
      html`<span class="unseen"> ${say('picture', 'imagem')}</span>`,
    ];
    return html`${this.figure(drawing)}
      <div class="row tools">
        ${drawing.view ? segments(say('View', 'Vista'), views, this.viewOf(drawing).name, chooseView) : nothing}
        ${
          drawing.animated
            ? html`<button class="quiet" aria-label=${play} title=${play} @click=${togglePlay}>
                ${icon(this.playing ? 'pause' : 'play')}
              </button>`
            : nothing
        }
        ${pane.button('picture', insert, () => this.insert(drawing, description), 'quiet last')}
      </div>`;
  }
}
