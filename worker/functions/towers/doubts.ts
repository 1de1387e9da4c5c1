/** What leaves a tower's result valid, but should be read. */
import { lowestPoint } from '../../solver/cable/shape.ts';
import { largestOf } from '../../solver/structure/assembly.ts';
import type { TowerState } from '../../solver/towers/tower-state.ts';
import { figure, quote, text, type Text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import type { ReadTower } from './read-tower.ts';

const listed = (names: readonly string[]): string =>
  names.slice(0, 12).join(', ') + (names.length > 12 ? `, … (${names.length})` : '');

/** Pretensions are set with the mast held plumb. Unequal guys move it once it is let go. */
export function imbalanceOf(permanent: TowerState): Text[] {
  const { tower } = permanent.frame;
  const shifted = tower.guys.flatMap(({ id, pretension }, guy) => {
    const { anchor } = permanent.guyTensions(guy);
    const heated = tower.permanent.temperature !== 0 || Boolean(tower.permanent.guys[guy]?.temperature);
    return pretension && !heated && Math.abs(anchor / pretension - 1) > 0.05 ? `${quote(id)} ${figure(anchor)} N` : [];
  });
  if (shifted.length === 0) return [];
  const said = text(
    `the pretensions do not balance, so the mast moves when let go, and these change by more than 5%. The balanced values are: ${listed(shifted)}.`,
    `as pré-tensões não se equilibram: o mastro se move ao ser solto, e estas mudam mais de 5%. Os valores equilibrados são: ${listed(shifted)}.`,
  );
  return [said];
}

export function checkBalance({ model }: ReadTower, permanent: TowerState, context: Context<never>): void {
  for (const said of imbalanceOf(permanent)) context.warn(said, model.where());
}

function dipsBelowAnchor(state: TowerState, guy: number): boolean {
  const { top, anchor } = state.frame.tower.guys[guy];
  const { points } = state.equilibrium.loading.members[state.frame.guyMember(guy)];
  if (state.guyForces(guy).anchor[2] >= 0 && points.length === 0) return false;
  const cable = state.guyCable(guy);
  return top[2] > anchor[2] && cable.dz - lowestPoint(cable)[2] > 1e-6 * (top[2] - anchor[2]);
}

/** The warnings of one case. */
export function doubtsOf(state: TowerState): Text[] {
  const { tower, bars } = state.frame;
  const guys = (test: (guy: number) => boolean): string =>
    listed(tower.guys.flatMap(({ id }, guy) => (test(guy) ? quote(id) : [])));
  const warnings: Text[] = [];
  if (!state.equilibrium.stable) {
    warnings.push(
      text(
        'this equilibrium lies beyond a point of buckling. The tower would not reach it, or not stay in it.',
        'este equilíbrio fica além de um ponto de flambagem. A torre não o alcançaria, ou não ficaria nele.',
      ),
    );
  }
  if (state.leanedFirst) {
    warnings.push(
      text(
        'it could be reached only by applying its lateral load first. The tower stands while it leans, and would buckle if that load eased.',
        'só foi alcançado aplicando primeiro a carga lateral. A torre se sustenta inclinada, e flambaria se essa carga diminuísse.',
      ),
    );
  }
  if (largestOf(state.equilibrium.u).rotation > Math.PI) {
    warnings.push(
      text(
        'the shaft turns by more than 180°, past which tilt and twist mean nothing. Check EI, GJ and the units.',
        'o fuste gira mais de 180°, e além disso deflexão e torção nada significam. Confira EI, GJ e as unidades.',
      ),
    );
  }
  const broken = guys((guy) => state.greatestGuyTension(guy) > (tower.guys[guy].breakingLoad ?? Infinity));
  if (broken)
    warnings.push(text(`guys pass their breaking load: ${broken}.`, `há estais além da carga de ruptura: ${broken}.`));
  const dipping = tower.ground ? '' : guys((guy) => dipsBelowAnchor(state, guy));
  if (dipping) {
    warnings.push(
      text(
        `guys hang free, and these dip below their anchors: ${dipping}. The setting ground = true would rest them on the ground.`,
        `os estais pendem livres, e estes descem abaixo das ancoragens: ${dipping}. A configuração solo = verdadeiro os apoiaria no solo.`,
      ),
    );
  }
  // Held at both ends and clamped, a bar would carry four times Euler's load, so past that it surely buckles.
  const buckled = bars.find(
    (bar) => -state.barForce(bar) * bar.length ** 2 > 4 * Math.PI ** 2 * bar.panel.segment.steel.E * bar.section.Imin,
  );
  if (buckled) {
    const z = figure(buckled.panel.top);
    warnings.push(
      text(
        `bars are kept straight here, but some would buckle, the lowest of them under z = ${z} m. TOWER_CHECK checks each.`,
        `as barras são mantidas retas, mas algumas flambariam, a mais baixa delas sob z = ${z} m. TOWER_CHECK verifica cada uma.`,
      ),
    );
  }
  return warnings;
}
