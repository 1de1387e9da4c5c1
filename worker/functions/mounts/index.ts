import { count } from '../../solver/dynamics/system.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, integer, quantity } from '../cells/kinds.ts';
import { modelOf } from '../cells/model.ts';
import type { Table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { withinLimit } from '../errors.ts';
import { SEED, SPECTRA, SPECTRUM_WORD, WIND_METHODS, WIND_OPTIONS } from '../wind/options.ts';
import { MOUNT_TABLES } from './model.ts';
import { mountModel } from './starter.ts';
import { Study } from './study.ts';
import { fatigueTable, historyTable, historyWidth, modesTable, stiffnessTable, summaryTable } from './tables.ts';
import { judge } from './verdict.ts';

const TABLES = {
  summary: WORDS.summary,
  stiffness: word('stiffness', 'rigidez', 'stiffnesses', 'rigidezes'),
  modes: word('modes', 'modos'),
  free: word('free', 'livre', 'free vibration', 'vibração livre'),
  gusts: word('gusts', 'rajadas', 'gust', 'rajada'),
  fatigue: word('fatigue', 'fadiga'),
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

const ROUND_STEPS = [0.02, 0.01, 0.005, 0.002];

const ASK_FOR_LESS = text(
  'Ask for a shorter "duration", or thin the rows with "every=10".',
  'Peça uma "duração" menor, ou reduza as linhas com "a cada=10".',
);

const MOUNT_RESPONSE = defineFunction({
  name: 'MOUNT_RESPONSE',
  help: text(
    "An antenna mount with and without elastomer pads: its frequencies, damping, tilt, gust response and fatigue life, and the stress in the tower's leg.",
    'Um suporte de antena com e sem borrachas: frequências, amortecimento, deflexão, resposta às rajadas e vida à fadiga, e a tensão no montante.',
  ),
  parameters: {
    model: required(
      WORDS.model,
      modelOf(MOUNT_TABLES),
      text(
        'The tables of the mount. TOWER_MODEL("mount") gives a start.',
        'As tabelas do suporte. TOWER_MODEL("suporte") dá um ponto de partida.',
      ),
    ),
    table: withDefault(WORDS.table, choice(TABLES), 'summary', text('Which result.', 'Qual resultado.')),
  },
  options: {
    method: withDefault(
      WORDS.method,
      choice({ shinozuka: WIND_METHODS.shinozuka, franco: WIND_METHODS.franco }),
      'shinozuka',
      text(
        "Of the design storm. Fatigue always uses Shinozuka's.",
        'Da tormenta de projeto. A fadiga usa sempre o de Shinozuka.',
      ),
    ),
    spectrum: optional(SPECTRUM_WORD, choice(SPECTRA), text('Davenport by default.', 'Davenport por padrão.')),
    intensity: WIND_OPTIONS.intensity,
    seed: SEED,
    duration: withDefault(
      word('duration', 'duração'),
      quantity('s', { min: 0.1, max: 600 }),
      10,
      text(
        "Of a history. That of the gusts is taken round the leg's greatest stress, in a storm of 600 s.",
        'De um histórico. O das rajadas é tomado em torno da maior tensão no montante, em uma tormenta de 600 s.',
      ),
    ),
    every: withDefault(
      word('every', 'a cada', 'cada'),
      integer(1, 1e6),
      1,
      text('Gives one row of a history in so many.', 'Dá uma linha do histórico a cada tantas.'),
    ),
  },
  example: () => [mountModel('en'), 'modes'],
  plan({ model, table }, options, context) {
    const study = new Study(model, options, context);
    const { variants, sampling } = study;
    // A free vibration is drawn with twenty points or more to a period, at a round step.
    const dt =
      table === 'free' ? (ROUND_STEPS.find((step) => 20 * step * variants[0].frequency <= 1) ?? 0.001) : sampling.dt;
    const steps = Math.round(options.duration / dt);
    const rows = Math.floor(steps / options.every) + 1;
    if (table === 'free' || table === 'gusts') withinLimit('resultCells', rows * historyWidth(study), ASK_FOR_LESS);
    const instantsFrom = (first: number): number[] => count(rows).map((row) => first + row * options.every);

    const detail = (): Table => {
      if (table === 'stiffness') return stiffnessTable(study);
      if (table === 'modes') return modesTable(study);
      if (table === 'inputs') return model.inputs();
      if (table === 'free')
        return historyTable(
          study,
          variants.map((variant) => study.free(variant, dt, steps)),
          dt,
          instantsFrom(0),
        );
      const storms = variants.map((variant) => study.storm(variant));
      const stress = storms[0].at(-1) as Float64Array;
      const worst = stress.reduce((best, value, i) => (value > stress[best] ? i : best), 0);
      return historyTable(
        study,
        storms,
        dt,
        instantsFrom(Math.max(0, Math.min(worst - (steps >> 1), sampling.steps - steps))),
      );
    };

    const whole = table === 'summary' || table === 'messages';
    return {
      cost: whole || table === 'fatigue' || table === 'gusts' ? study.cost(table !== 'gusts') : 1 + 2e-3 * steps,
      run() {
        if (whole) {
          const summary = summaryTable(study);
          return table === 'summary' ? summary : context.messages();
        }
        if (table === 'fatigue') return fatigueTable(study);
        for (const variant of variants) judge(study, variant);
        return detail();
      },
    };
  },
});

export const MOUNT_FUNCTIONS = [MOUNT_RESPONSE];
