import { BOUNDS, type Path } from '../../solver/angle/path.ts';
import type { Steel } from '../../solver/standards/materials.ts';
import { localBucklingFactor, SLENDERNESS_LIMITS } from '../../solver/standards/nbr8800.ts';
import type { Section } from '../../solver/standards/sections.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';

/** What ANGLE_BUCKLING assumed, and where its collapse load needs care. */
export function remark(
  section: Section,
  length: number,
  steel: Steel,
  residual: number,
  path: Path,
  context: Context,
): void {
  const [E, fy, locked] = [figure(steel.E / 1e9), figure(steel.fy / 1e6), figure(residual / 1e6)];
  context.note(
    text(
      `the load acts at the centroid, and the ends are pinned and cannot twist. E = ${E} GPa, fy = ${fy} MPa, and the residual stresses are ${locked} MPa.`,
      `a carga age no centroide, e as extremidades são rotuladas e não torcem. E = ${E} GPa, fy = ${fy} MPa, e as tensões residuais são ${locked} MPa.`,
    ),
  );
  context.note(
    text(
      'the NBR 8800 resistance is a design value. The collapse load has no safety factor.',
      'a resistência pela NBR 8800 é um valor de cálculo. A carga de colapso não tem coeficiente de segurança.',
    ),
  );
  const Q = localBucklingFactor(section, steel);
  if (Q < 1) {
    context.warn(
      text(
        `the legs are thin (Q = ${figure(Q, 3)}). The fibre model lets them twist but not change shape, so its collapse load may be too high. Design with the NBR 8800 resistance.`,
        `as abas são finas (Q = ${figure(Q, 3)}). O modelo de fibras as deixa torcer, mas não mudar de forma, e a carga de colapso pode estar alta demais. Dimensione pela resistência da NBR 8800.`,
      ),
    );
  }
  const [slenderness, limit] = [length / section.rMin, SLENDERNESS_LIMITS.compression];
  if (slenderness > limit) {
    context.warn(
      text(
        `the slenderness, ${figure(slenderness)}, passes the ${limit} that NBR 8800 allows in compression.`,
        `a esbeltez, ${figure(slenderness)}, passa dos ${limit} que a NBR 8800 admite na compressão.`,
      ),
    );
  }
  if (path.peaked) return;
  const [divisor, percent] = [1 / BOUNDS.deflection, 100 * BOUNDS.strain];
  context.warn(
    text(
      `the load has no peak. The collapse load is the one at a deflection of L/${divisor}, a strain of ${percent}% or a twist of ${BOUNDS.twist} rad, whichever came first.`,
      `a carga não tem pico. A carga de colapso é a da flecha de L/${divisor}, da deformação de ${percent}% ou da torção de ${BOUNDS.twist} rad, o que veio primeiro.`,
    ),
  );
}
