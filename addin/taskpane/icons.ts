import { html, type TemplateResult } from 'lit-html';

/** Strokes on a grid of 16. */
const PATHS = {
  open: 'M1.5 12.5v-9h4l1.5 1.5h5.5v2M1.5 12.5l2-5.5h11l-2 5.5z',
  save: 'M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11',
  settings:
    'M2 4.5h7M12.5 4.5H14M2 11.5h1.5M7 11.5h7M9 4.5a1.75 1.75 0 1 0 3.5 0a1.75 1.75 0 1 0-3.5 0M3.5 11.5a1.75 1.75 0 1 0 3.5 0a1.75 1.75 0 1 0-3.5 0',
  add: 'M8 3v10M3 8h10',
  back: 'M10 3L5 8l5 5',
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  picture: 'M2 3h12v10H2zM2 11l3.5-3.5l3 3l2-2L14 12M10.5 5.75v.01',
  play: 'M4.5 3v10l8-5z',
  pause: 'M5.5 3v10M10.5 3v10',
  error: 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0M5.75 5.75l4.5 4.5M10.25 5.75l-4.5 4.5',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.01',
  note: 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0M8 7.5V11M8 5.25v.01',
  done: 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0M5.25 8.25l2 2l3.5-4',
};

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
