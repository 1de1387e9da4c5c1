import { AXES } from '../../solver/nets/net.ts';
import { leastPrestress } from '../../solver/nets/prestress.ts';
import { withDefault } from '../cells/field.ts';
import { share } from '../cells/kinds.ts';
import { column, table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { netModel } from './net-solve.ts';
import { readCases } from './read-cases.ts';
import { DIRECTIONS, readRoof } from './read-net.ts';
import { MAX_TENSION } from './results.ts';
import { costOf, inNetWords, judge, layOut, METHOD_OPTIONS, methodOf } from './solved.ts';
import { startingNet } from './starting-model.ts';
import { NET_WORDS } from './tables.ts';

const COLUMNS = [
  column(NET_WORDS.direction),
  column(NET_WORDS.prestress, 'N'),
  column(NET_WORDS.prestressPerWidth, 'N/m'),
  column(MAX_TENSION, 'N'),
  column(text('governing case', 'caso determinante')),
  column(text('governing cable', 'cabo determinante')),
  column(WORDS.status),
];

const NEVER_SLACK = text(
  'no case slackens a cable, however small the prestress. Choose it for the deflection instead, with NET_SOLVE.',
  'nenhum caso afrouxa um cabo, por menor que seja a protensão. Escolha-a pelo deslocamento, com NET_SOLVE.',
);

/** A search solves the governing case about this many times. */
const TRIALS = 5;

export const NET_PRESTRESS = defineFunction({
  name: 'NET_PRESTRESS',
  help: text(
    'The least prestress that keeps every cable of a roof taut in every combination.',
    'A menor protensão que mantém tracionados todos os cabos de uma cobertura em todas as combinações.',
  ),
  parameters: { model: netModel },
  options: {
    ...METHOD_OPTIONS,
    reserve: withDefault(
      word('reserve', 'reserva'),
      share,
      0,
      text(
        'The share of its prestress that every cable must keep.',
        'A fração da protensão que todo cabo deve manter.',
      ),
    ),
  },
  example: () => [startingNet('en'), 'reserve=10%; output units=kN'],
  long: true,
  plan({ model }, options, context) {
    const roof = readRoof(model, context, 'trial');
    const { all, permanent } = readCases(model, roof.net, context);
    const cases = [...new Set([permanent, ...all])];
    const trial = layOut(roof, context);
    const { grid } = trial;
    const method = methodOf(options);
    const { start, each } = costOf(roof.net, method);
    return {
      cost: (TRIALS + 2 * cases.length) * (start + each),
      run() {
        const loadings = cases.map((of) => () => trial.loading(of));
        const least =
          inNetWords(() => leastPrestress(roof.net, grid, loadings, method, options.reserve)) ??
          refuse('no-solution', NEVER_SLACK, context.where('model'));
        const layout = { ...trial, net: least.net };
        const solve = method(least.net, grid);
        const solved = cases.map((of) => {
          const state = inNetWords(() => solve(layout.loading(of)), of.name);
          const { cables, warnings } = judge(layout, of, state, false);
          for (const warning of warnings) context.warn(warning);
          return cables;
        });
        const cable = grid.cables.findLastIndex(({ firstSegment }) => firstSegment <= least.segment);
        const status = context.warned() ? WORDS.warning : WORDS.ok;
        const rows = AXES.map((axis) => {
          const { prestress } = least.net.families[axis];
          const tensions = solved.map((cables) =>
            Math.max(...cables.filter((_, c) => grid.cables[c].axis === axis).map(({ tension }) => tension)),
          );
          const forces = [prestress * roof.cables[axis].spacing, prestress, Math.max(...tensions)];
          return [DIRECTIONS[axis], ...forces, cases[least.loading].name, layout.cableNames[cable], status];
        });
        return table(COLUMNS, rows);
      },
    };
  },
});
