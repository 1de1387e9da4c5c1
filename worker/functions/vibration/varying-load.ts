import { norm } from '../../solver/algebra/vector.ts';
import type { Loading } from '../../solver/structure/loading.ts';
import { loadsBeyond } from '../../solver/vibration/shares.ts';
import { quote, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import type { Subject } from './subject.ts';

/** What a case adds to the permanent loads. The name is checked at once, and the loads when they are asked for. */
export function varyingLoad(subject: Subject, name: string, context: Context): () => Loading {
  const [of, permanent] = [name, undefined].map((asked) => subject.findCase(asked, 'load'));
  return () => {
    const loading = loadsBeyond(of.loading(), permanent.loading());
    const { nodal, movements, members } = loading;
    if (movements.some((value) => value !== 0) || members.some(({ thermalStrain }) => thermalStrain !== 0)) {
      const reason = text(
        `${quote(name)} has temperatures or movements, and only forces can vary in time. Put those in the "case" that it starts from.`,
        `${quote(name)} tem temperaturas ou recalques, e só forças podem variar no tempo. Ponha-os no "caso" de partida.`,
      );
      refuse('bad-input', reason, context.where('load'));
    }
    const loaded = members.some(({ uniform, lines, points }) => norm(uniform) + lines.length + points.length > 0);
    if (loaded || nodal.some((value) => value !== 0)) return loading;
    const reason = text(
      `${quote(name)} adds nothing to the permanent loads. Name a case that has loads of its own.`,
      `${quote(name)} nada acrescenta às cargas permanentes. Indique um caso com cargas próprias.`,
    );
    refuse('bad-input', reason, context.where('load'));
  };
}
