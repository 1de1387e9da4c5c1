import { atStage } from '../../solver/check/equipment.ts';
import type { Loading } from '../../solver/structure/loading.ts';
import { loadsBeyond } from '../../solver/vibration/shares.ts';
import { dragLoads } from '../../solver/vibration/tower-drag.ts';
import { text } from '../cells/text.ts';
import { checkExposure } from '../check/study.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import type { Subject } from './subject.ts';
import { varyingLoad } from './varying-load.ts';

/** The loads of a wind with these speeds: a case's, which are those of the mean wind, or else the tower's drag. */
export function windLoadsOf(
  subject: Subject,
  { load, direction }: { load?: string; direction?: number },
  context: Context,
): (speedAt: (z: number) => number) => Loading {
  if (load !== undefined) {
    if (direction !== undefined)
      refuse(
        'bad-input',
        text('follows from "load". Leave one of them out.', 'decorre de "carga". Omita um dos dois.'),
        context.where('direction'),
      );
    context.note(
      text(
        'the loads of "load" are taken as those of the mean wind.',
        'as cargas de "carga" são tomadas como as do vento médio.',
      ),
    );
    return varyingLoad(subject, load, context);
  }
  const { tower } = subject;
  if (!tower || direction === undefined) {
    const reason = text(
      `the wind needs ${tower ? 'its "direction", for the drag on the tower, or else ' : ''}"load": the case that holds the loads of the mean wind.`,
      `o vento precisa de ${tower ? 'sua "direção", para o arrasto na torre, ou então de ' : ''}"carga": o caso com as cargas do vento médio.`,
    );
    refuse('missing', reason, context.where(tower ? 'direction' : 'load'));
  }
  const { read, frame } = tower;
  checkExposure(read, context);
  return (speedAt) => {
    const loads = dragLoads(read.tower, atStage(read.mounted, 'proposed'), read.model.criteria.drag, {
      direction,
      speedAt,
    });
    return loadsBeyond(frame().loadingOf({ loads: [[1, loads]] }), frame().loadingOf({ loads: [] }));
  };
}
