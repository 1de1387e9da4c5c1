/** From a model's tables to the mounts to compare, and their winds. */
import { assemble, type Mount, type MountSystem } from '../../solver/mounts/mount.ts';
import { rubberOf, shapeFactor, type Pads } from '../../solver/mounts/pads.ts';
import { realModes } from '../../solver/dynamics/modes.ts';
import { STEELS } from '../../solver/standards/materials.ts';
import { CLASS_TIMES, profile, terrainFactor } from '../../solver/standards/nbr6123-speed.ts';
import { figure, text, type Text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { citation } from '../standards/sources.ts';
import { checkBasicSpeed, checkHeight } from '../standards/wind-fields.ts';
import { TEN_MINUTES } from '../wind/terrain.ts';
import type { MountModel } from './model.ts';

export interface Variant {
  readonly name: Text;
  readonly mount: Mount;
  readonly system: MountSystem;
  /** Of the first mode, undamped, in Hz. */
  readonly frequency: number;
}

export interface Speeds {
  /** At the antenna: the characteristic speed, and that at which its tilt is limited. */
  readonly static: number;
  readonly service: number;
  /** The design storm's ten-minute mean at 10 m. */
  readonly mean: number;
}

/** Without pads, and then with them if the model has any. */
export function variantsOf(model: MountModel, context: Context): Variant[] {
  const bare = bareMount(model, context);
  const variant = (name: Text, mount: Mount): Variant => {
    const system = assemble(mount);
    return { name, mount, system, frequency: realModes(system.mass, system.stiffness).omegas[0] / (2 * Math.PI) };
  };
  return [
    variant(text('without pads', 'sem borrachas'), bare),
    ...(model.pads
      ? [variant(text('with pads', 'com borrachas'), { ...bare, pads: padsOf(model.pads, context) })]
      : []),
  ];
}

function bareMount({ settings, antenna, arm, leg }: MountModel, context: Context): Mount {
  const { diameter = 0, area = 0, drag, mass, inertia, offset } = antenna;
  if (diameter + area === 0) {
    refuse(
      'missing',
      text('give the diameter, the area, or both.', 'informe o diâmetro, a área, ou ambos.'),
      antenna.where('area'),
    );
  }
  const { at = leg.length / 2 } = leg;
  if (at >= leg.length) {
    refuse(
      'bad-input',
      text("must be less than the leg's length.", 'deve ser menor que o comprimento do montante.'),
      leg.where('at'),
    );
  }
  const { I = arm.section.Iy } = arm;
  if (Math.abs(Math.log(I / arm.section.Iy)) > Math.log(1.5)) {
    const own = figure(arm.section.Iy * 1e8);
    const reason = text(
      `is far from the section's own, ${own} cm⁴. Check its unit.`,
      `está longe do valor do perfil, ${own} cm⁴. Confira a unidade.`,
    );
    refuse('bad-input', reason, arm.where('I'));
  }
  context.note(IN_PLAN);
  if (inertia === 0)
    context.note(
      text('is not given, so the antenna is a point mass.', 'não foi dada, e a antena é uma massa pontual.'),
      antenna.where('inertia'),
    );
  if (leg.rigid) context.note(RIGID_LEG, leg.where('rigid'));
  return {
    antenna: { mass, inertia, offset, dragArea: drag * (area + (Math.PI * diameter ** 2) / 4) },
    arm: { section: arm.section, steel: arm.steel ?? STEELS.A36, count: arm.count, length: arm.length, inertia: I },
    leg: { section: leg.section, steel: leg.steel ?? STEELS.A36, length: leg.length, at, rigid: leg.rigid },
    steelDamping: settings.steelDamping,
  };
}

const IN_PLAN = text(
  "The mount moves in plan, with the wind square to its arm. Stresses are the wind's alone, unfactored: add those of weight, of the clamps and of the tower's own loads.",
  'O suporte se move em planta, com o vento normal ao braço. As tensões são só do vento, sem ponderação: some as do peso, das abraçadeiras e das cargas da própria torre.',
);
const RIGID_LEG = text(
  'a real angle twists easily, so the true tilt is larger and the frequencies are lower.',
  'uma cantoneira real torce com facilidade: a deflexão verdadeira é maior, e as frequências são menores.',
);

function padsOf(given: NonNullable<MountModel['pads']>, context: Context): Pads {
  const { count, width, length, thickness, lever, hardness, dampingRatio } = given;
  const rubber = rubberOf(hardness);
  if (!given.G && hardness !== 60)
    context.note(citation(text("The rubber's modulus", 'O módulo da borracha'), 'recalled'));
  if (Math.max(width / length, length / width) > 1.5) {
    context.note(
      text(
        'the rocking stiffness uses the bulging factor of a square pad.',
        'a rigidez ao giro usa o fator de abaulamento de uma borracha quadrada.',
      ),
      given.where('width'),
    );
  }
  const sizes = { count, width, length, thickness, lever };
  const shape = given.shapeFactor ?? shapeFactor(width, length, thickness);
  return { ...sizes, ...rubber, shearModulus: given.G ?? rubber.shearModulus, shapeFactor: shape, dampingRatio };
}

export function speedsOf({ site, limits }: MountModel, context: Context): Speeds {
  const { V0, S1, S3, category, z } = site;
  checkBasicSpeed(V0, context, site.where('V0'));
  checkHeight(z, category, site.where('z'));
  const characteristic = V0 * S1 * S3 * (site.S2 ?? terrainFactor(z, profile(category, CLASS_TIMES[site.class])));
  return {
    static: characteristic,
    service: limits.speed ?? characteristic,
    mean: V0 * S1 * S3 * terrainFactor(10, profile(category, TEN_MINUTES)),
  };
}
