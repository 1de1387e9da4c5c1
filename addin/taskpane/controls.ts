import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';

export interface Choice {
  value: string;
  label: string;
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export function dropDown(
  label: string,
  choices: Choice[],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const options = choices.map(
    ({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
  return html`<label class="field"
    ><span>${label}</span
    ><select @change=${(event: Event) => choose(valueOf(event))}>
      ${options}
    </select></label
  >`;
}

export function textField(label: string, value: string, change: (value: string) => void): TemplateResult {
  return html`<label class="field"
    ><span>${label}</span><input .value=${value} @input=${(event: Event) => change(valueOf(event))}
  /></label>`;
}

/** Radio buttons, so that the arrow keys work, dressed as a row of buttons. */
export function segments(
  label: string,
  choices: Choice[],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const buttons = choices.map(
    (choice) =>
      html`<label
        ><input
          type="radio"
          name=${label}
          .checked=${live(choice.value === chosen)}
          @change=${() => choose(choice.value)}
        /><span>${choice.label}</span></label
      >`,
  );
  return html`<div class="segments" role="radiogroup" aria-label=${label}>${buttons}</div>`;
}
