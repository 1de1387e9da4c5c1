/** Whether a mount works. */
import { padStrain, type Reading } from '../../solver/mounts/mount.ts';
import { figure, inBoth, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Variant } from './build.ts';
import type { Study } from './study.ts';

export const DEGREES = 180 / Math.PI;

/** Past these, small rotations and a linear rubber no longer describe the mount. */
const LARGE_TILT = 10;
const LARGE_STRAIN = 0.25;

export const ARM_STRESS = text('arm stress', 'tensão no braço');
export const LEG_STRESS = text('leg stress', 'tensão no montante');
export const PAD_STRAIN = text('pad strain', 'deformação da borracha');

/** Warns of each failure. `peaks` are the storm's, where it has been run. */
export function judge(study: Study, variant: Variant, peaks?: Record<Reading, number>): Text {
  const { model, speeds, context } = study;
  const { name, mount, system } = variant;
  const failures: Text[] = [];
  const warn = (en: string, pt: string): void => context.warn(text(`${name.en}, ${en}`, `${name.pt}, ${pt}`));

  const tilt = study.statics(variant, speeds.service).tilt * DEGREES;
  if (tilt > model.limits.tilt) {
    failures.push(WORDS.tilt);
    const [turn, limit, speed] = [tilt, model.limits.tilt, speeds.service].map((value) => figure(value));
    warn(
      `the mount does not work: a wind of ${speed} m/s turns the antenna by ${turn}°, past its limit of ${limit}°.`,
      `o suporte não funciona: um vento de ${speed} m/s gira a antena em ${turn}°, além do limite de ${limit}°.`,
    );
  }

  const statics = study.statics(variant, speeds.static);
  for (const [reading, label, { steel }] of [
    ['armStress', ARM_STRESS, mount.arm],
    ['legStress', LEG_STRESS, mount.leg],
  ] as const) {
    const stress = Math.max(statics[reading], peaks?.[reading] ?? 0);
    if (stress <= steel.fy) continue;
    failures.push(label);
    const [found, fy] = [figure(stress / 1e6), figure(steel.fy / 1e6)];
    warn(
      `the ${label.en} reaches ${found} MPa, past the yield stress of ${fy} MPa. The steel would fail before any fatigue life is spent.`,
      `a ${label.pt} chega a ${found} MPa, além do escoamento, ${fy} MPa. O aço falharia antes de esgotar qualquer vida à fadiga.`,
    );
  }

  const strain = mount.pads ? padStrain(mount.pads, system, study.force(speeds.static)) : 0;
  if (strain > LARGE_STRAIN) {
    failures.push(PAD_STRAIN);
    const percent = figure(100 * strain, 3);
    warn(
      `a pad's edge is squeezed by ${percent}% of its thickness. Past 25% the rubber is far from linear.`,
      `a borda de uma borracha é comprimida em ${percent}% da espessura. Além de 25% ela está longe de ser linear.`,
    );
  }
  if (statics.tilt * DEGREES > LARGE_TILT) {
    warn(
      'the antenna turns too far for a linear analysis: the figures show that it fails, not how it would move.',
      'a antena gira demais para uma análise linear: os números mostram que falha, e não como se moveria.',
    );
  }
  if (failures.length === 0) return WORDS.pass;
  return inBoth((language) => `${WORDS.fail[language]}: ${failures.map((failure) => failure[language]).join(', ')}`);
}
