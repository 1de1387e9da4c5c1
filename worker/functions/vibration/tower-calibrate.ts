import { optional, withDefault } from '../cells/field.ts';
import { choice, identifier, listOf, quantity } from '../cells/kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { figure, quote, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { startingMast } from '../towers/starting-model.ts';
import { calibrate, groupsOf, MOST_GROUPS, type Calibration, type Group } from './calibration.ts';
import { cablePiecesOf, GUY_OPTIONS } from './guy-options.ts';
import { isPlucked, MEASURED, type Measurement } from './measurements.ts';
import { readSubject } from './read-subject.ts';
import { MODEL_PARAMETER } from './subject.ts';
import { costOfModes } from './tower-modes.ts';

const TABLES = { guys: WORDS.guys, frequencies: word('frequencies', 'frequências'), messages: WORDS.messages };
const ADJUSTED = {
  pretension: word('pretension', 'pré-tensão', 'tension', 'tração', 'protensão'),
  EA: word('EA', 'EA', 'stiffness', 'rigidez'),
};
const UNCERTAINTY = word('uncertainty', 'incerteza');
const MISFIT = text('misfit', 'desajuste');
const UNDETERMINED = text('undetermined', 'indeterminado');

/** A value less sure than this is not known. A misfit of more standard deviations than this is no noise. */
const MOST = { deviation: 0.2, misfit: 3 };

const NUMBERED = text(
  'a mode\'s number does not say which guy it belongs to, so two guys may fit in each other\'s places. Where you can, name the guy, as in "C 1".',
  'o número de um modo não diz a que estai ele pertence, e dois estais podem se ajustar um no lugar do outro. Se puder, indique o estai, como em "C 1".',
);

const rootMeanSquare = (values: readonly number[]): number => Math.hypot(...values) / Math.sqrt(values.length);

const misfitsOf = (frequencies: readonly number[], measured: readonly Measurement[]): number[] =>
  frequencies.map((frequency, i) => 100 * (frequency / measured[i].frequency - 1));

function judge(found: Calibration, groups: readonly Group[], measured: readonly Measurement[], context: Context): void {
  const loose = groups.flatMap(({ name }, i) => (found.deviations[i] > MOST.deviation ? quote(name) : [])).join(', ');
  if (loose) {
    context.warn(
      text(
        `these frequencies cannot determine ${loose}: other values fit as well. Measure more modes or the guys' own frequencies, or adjust fewer guys, as in "guys=A+B, C+D".`,
        `estas frequências não determinam ${loose}: outros valores servem igualmente. Meça mais modos ou as frequências dos próprios estais, ou ajuste menos estais, como em "estais=A+B, C+D".`,
      ),
    );
  }
  if (rootMeanSquare(found.misfits) > MOST.misfit || !found.settled) {
    const misfit = figure(rootMeanSquare(misfitsOf(found.after, measured)), 3);
    context.warn(
      text(
        `the best fit found still misses by ${misfit}%. Check which mode each frequency is, the masses and the supports.`,
        `o melhor ajuste achado ainda erra por ${misfit}%. Confira a que modo pertence cada frequência, as massas e os apoios.`,
      ),
    );
  }
  if (measured.some(isPlucked))
    context.note(
      text(
        "a guy's own frequency is that of its sideways swing, with both ends held.",
        'a frequência própria de um estai é a de sua oscilação lateral, com as duas pontas fixas.',
      ),
    );
}

function guysTable(
  found: Calibration,
  groups: readonly Group[],
  adjust: keyof typeof ADJUSTED,
  misfit: number,
  doubt: boolean,
): Table {
  const columns = [
    column(WORDS.id),
    column(WORDS.status),
    column(text('initial', 'inicial'), 'N'),
    column(ADJUSTED[adjust], 'N'),
    column(text('factor', 'fator')),
    column(UNCERTAINTY, '%'),
    column(MISFIT, '%'),
  ];
  const rows = groups.map(({ name, members }, i) => {
    const [factor, deviation] = [Math.exp(found.parameters[i]), found.deviations[i]];
    const initial = members.reduce((sum, member) => sum + member[adjust] / members.length, 0);
    const status = deviation > MOST.deviation ? UNDETERMINED : WORDS[doubt ? 'warning' : 'ok'];
    return [name, status, initial, initial * factor, factor, 100 * deviation, misfit];
  });
  return table(columns, rows);
}

function frequenciesTable({ before, after }: Calibration, measured: readonly Measurement[]): Table {
  const hertz = [text('measured', 'medida'), text('initial', 'inicial'), text('fitted', 'ajustada')].map((name) =>
    column(name, 'Hz'),
  );
  const misfits = misfitsOf(after, measured);
  return table(
    [column(WORDS.mode), ...hertz, column(MISFIT, '%')],
    measured.map(({ of, order, frequency }, i) => [
      of ? `${of} ${order}` : order,
      frequency,
      before[i],
      after[i],
      misfits[i],
    ]),
  );
}

export const TOWER_CALIBRATE = defineFunction({
  name: 'TOWER_CALIBRATE',
  help: text(
    'The guy tensions or stiffnesses that best give measured frequencies, with the misfit and how well the data determine them.',
    'As trações ou rigidezes dos estais que melhor reproduzem frequências medidas, com o desajuste e o quanto os dados as determinam.',
  ),
  parameters: {
    model: MODEL_PARAMETER,
    measured: MEASURED,
    table: withDefault(WORDS.table, choice(TABLES), 'guys', text('Which result.', 'Qual resultado.')),
  },
  options: {
    adjust: withDefault(
      word('adjust', 'ajustar'),
      choice(ADJUSTED),
      'pretension',
      text('What is unknown. The other stays as modelled.', 'O que se desconhece. O outro fica como no modelo.'),
    ),
    guys: optional(
      WORDS.guys,
      listOf(identifier, MOST_GROUPS),
      text(
        'Those to adjust, each by one factor, as in "A, B.1, C+D". By default, each row.',
        'Os que se ajustam, cada um por um fator, como em "A, B.1, C+D". Por padrão, cada linha.',
      ),
    ),
    uncertainty: withDefault(
      UNCERTAINTY,
      quantity('', { min: 1e-4, max: 0.3 }),
      0.01,
      text(
        "The standard deviation of a frequency, the model's error included, as in 1%.",
        'O desvio padrão de uma frequência, incluído o erro do modelo, como em 1%.',
      ),
    ),
    ...GUY_OPTIONS,
  },
  long: true,
  example: () => [
    startingMast('en'),
    [
      [2.2, 'A'],
      [1.8, 'B'],
      [1.1, 'C'],
      [0.9, 'D'],
    ],
  ],
  plan({ model, measured, table: wanted }, options, context) {
    const subject = readSubject(model, options, context);
    const highest = Math.max(...measured.map((one) => (isPlucked(one) ? 0 : one.order * (one.of ? 5 : 1))));
    const unknowns = options.guys?.length ?? Math.min(MOST_GROUPS, subject.counts.cables / 3 + 1);
    return {
      cost: (10 + 8 * unknowns) * costOfModes(subject, highest, highest > 0 ? cablePiecesOf(options, context) : 1),
      run() {
        const groups = groupsOf(subject, options.guys, context);
        const found = calibrate(subject, groups, measured, options, context);
        if (groups.length > 1 && cablePiecesOf(options, context) !== 1 && measured.some(({ of }) => of === ''))
          context.warn(NUMBERED, context.where('measured'));
        judge(found, groups, measured, context);
        if (wanted !== 'guys') return wanted === 'messages' ? context.messages() : frequenciesTable(found, measured);
        return guysTable(
          found,
          groups,
          options.adjust,
          rootMeanSquare(misfitsOf(found.after, measured)),
          context.warned(),
        );
      },
    };
  },
});
