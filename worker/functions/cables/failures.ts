import { SolverError } from '../../solver/solver-error.ts';
import { figure, text, type Text } from '../cells/text.ts';
import { Refusal, type Where } from '../errors.ts';

const REASONS: Readonly<Record<string, (details: SolverError['details']) => Text>> = {
  'cable too short': (details) => {
    const [length, chord] = [figure(details.length, 8), figure(details.chord, 8)];
    return text(
      `a rigid cable must be longer than its chord, ${chord} m, and this one has ${length} m. Lengthen it, or give its EA.`,
      `um cabo rígido deve ser mais longo que a corda, ${chord} m, e este tem ${length} m. Alongue-o, ou dê o seu EA.`,
    );
  },
  'cable tension too low': (details) => {
    const [tension, least, length] = [details.tension, details.least, details.length].map((value) => figure(value, 6));
    return text(
      `no length gives ${tension} N. The least tension that this cable can have is ${least} N, with a length of ${length} m.`,
      `nenhum comprimento dá ${tension} N. A menor tração que este cabo pode ter é ${least} N, com ${length} m de comprimento.`,
    );
  },
  'cable top below the ground': ({ depth }) =>
    text(
      `the top is ${figure(depth)} m below the ground, which passes through the anchor. Swap the ends, or give ground=false.`,
      `o topo está ${figure(depth)} m abaixo do solo, que passa pela ancoragem. Troque as extremidades, ou dê solo=falso.`,
    ),
  'cable lifted off the ground': ({ most }) =>
    text(
      `a cable that lands and is lifted again may have at most ${most} lengths between its loads. Join some loads.`,
      `um cabo que toca o solo e torna a ser levantado pode ter no máximo ${most} trechos entre as cargas. Junte algumas cargas.`,
    ),
  'cable has no length': () =>
    text(
      'the cable is left with no length. Check its ends and its temperature.',
      'o cabo fica sem comprimento. Confira as extremidades e a temperatura.',
    ),
};

/** Puts a cable's failure into the user's words, at the place that `whereFor` names. Other errors pass as they are. */
export function explainCableFailure(error: unknown, whereFor: (reason: string) => Where | undefined): unknown {
  if (!(error instanceof SolverError) || !Object.hasOwn(REASONS, error.reason)) return error;
  return new Refusal(error.fault, REASONS[error.reason](error.details), whereFor(error.reason));
}
