import type { Language, Text } from '../../worker/functions/index.ts';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { CallError } from './call-error.ts';
import type { Flight } from './flights.ts';
import type { Pool } from './local/pool.ts';
import type { Plan } from './local/tasks.ts';
import { fanOut, type Range } from './pieces.ts';
import { Unavailable } from './remote/connection.ts';
import type { Remote } from './remote/remote.ts';
import { fromJson } from './request.ts';
import type { Outcome, WorkerStatus } from './types.ts';

const REASONS: Partial<Record<WorkerStatus, Text>> = {
  unreachable: { en: 'cannot be reached', pt: 'não responde' },
  unauthorised: { en: 'does not accept the key', pt: 'não aceita a chave' },
  refusing: { en: 'is too busy, or over its plan', pt: 'está ocupado demais, ou acima do seu plano' },
};

export interface HeavyCall {
  /** As JSON. */
  call: string;
  plan: Plan;
  flight: Flight;
  /** The threads of this computer. */
  pool: Pool;
  /** Undefined when nothing may be sent. */
  remote: Remote | undefined;
  language: Language;
  /** Told when the Worker fails and this computer takes over. */
  onLocal(): void;
}

function refusal({ status, code }: Unavailable, language: Language): CallError {
  const reason = (status && REASONS[status]) ?? { en: `refused it (${code})`, pt: `o recusou (${code})` };
  const message = {
    en: `This call has run=worker, and the Worker ${reason.en}. Leave that option out to compute on this computer.`,
    pt: `Este cálculo tem run=worker, e o Worker ${reason.pt}. Retire essa opção para calcular neste computador.`,
  };
  return new CallError({ code: 'worker', message: message[language] });
}

/** On the Worker if it can be, and here if not. */
async function anywhere<Result>(
  { plan, remote, language, onLocal }: HeavyCall,
  there: (remote: Remote) => Promise<Result>,
  here: () => Promise<Result>,
): Promise<Result> {
  if (!remote) return here();
  try {
    return await there(remote);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    if (plan.forced && error.code !== 'settings-changed') throw refusal(error, language);
    onLocal();
    return here();
  }
}

/** A range that the Worker fails is run here, and those that it has finished are kept. */
async function inPieces(heavy: HeavyCall): Promise<Outcome> {
  const { call, plan, pool, flight } = heavy;
  const { signal } = flight;
  const runRange = (range: Range, onProgress: (share: number) => void): Promise<unknown[]> =>
    anywhere(
      heavy,
      (remote) => remote.pieces(call, plan, range, signal),
      () => pool.run({ kind: 'pieces', call, ...range }, { signal, onProgress }),
    );
  const states = await fanOut(plan, runRange, flight.report);
  return pool.run({ kind: 'join', call, states }, { signal });
}

export function runHeavy(heavy: HeavyCall): Promise<Outcome> {
  const { call, plan, pool, flight } = heavy;
  const divides = plan.pieces > 1 && plan.cost > HTTP_LIMITS.batchCost;
  // A call that insists on the Worker goes whole, since only then does any version of the Worker serve.
  if (divides && !plan.forced && plan.cost / plan.pieces <= HTTP_LIMITS.requestCost) return inPieces(heavy);
  const here = (): Promise<Outcome> => {
    if (divides) return inPieces({ ...heavy, remote: undefined });
    const options = {
      signal: flight.signal,
      onProgress: flight.report,
      subject: JSON.stringify(fromJson(call).args[0]),
    };
    return pool.run({ kind: 'whole', call }, options);
  };
  return anywhere(heavy, (remote) => remote.whole(call, plan, flight), here);
}
