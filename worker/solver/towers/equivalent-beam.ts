/** The beam that is as stiff and as heavy as a lattice, by its bars' strain energy under each action. */
import { legRadius, massOf, panelsOf, type LatticeSegment, type Panel } from './lattice.ts';
import type { ShaftSection } from './tower.ts';

/**
 * A panel's energy per metre is ½ M²/EI + ½ V²/GAs − coupling × M V. Legs that lean carry the shear taper × M, and a
 * K's legs feel the moment at the top of their panel, M − V h / 2.
 */
function beamOf(panel: Panel): { section: ShaftSection; coupling: number } {
  const { segment, legLength, diagonalLength: d, diagonals, bottomWidth, topWidth } = panel;
  const { legs, bracing, steel, braceSteel } = segment;
  const [h, b] = [panel.top - panel.bottom, Math.sqrt(bottomWidth * topWidth)];
  const r = legRadius(legs, b);
  const apothem = r * Math.cos(Math.PI / legs);
  const EAleg = steel.E * segment.leg.area * (h / legLength) ** 3;
  const [EAd, EAh] = [segment.diagonal.area, segment.horizontal?.area ?? 0].map((area) => braceSteel.E * area);

  // A face's shear strain over its shear force. A zigzag and an X leave their horizontals idle.
  const face =
    bracing === 'K' ? (2 * d ** 3) / (EAd * h * b * b) + b / (4 * EAh * h) : d ** 3 / (diagonals * EAd * h * b * b);
  const [GAs, taper] = [legs / 2 / face, (bottomWidth - topWidth) / (h * b)];
  // An X that horizontals keep from spreading also carries some of the legs' load.
  const shared = bracing === 'X' && EAh > 0 ? (2 * h ** 3) / (d ** 3 / EAd + (2 * b ** 3) / EAh) : 0;
  // Under torque, a zigzag's faces load each leg as a plane truss loads its chord.
  const chords = bracing === 'single' ? (h / b) ** 2 / EAleg : 0;
  const EI = (legs / 2) * (EAleg * legRadius(legs, bracing === 'K' ? topWidth : b) ** 2 + shared * apothem ** 2);
  const [mass, legMass] = [massOf(panel) / h, (legs * segment.leg.mass * legLength) / h + segment.extraMass];
  const withTaper = 1 / (1 / EI + taper ** 2 / GAs);
  const section = {
    top: panel.top,
    EA: legs * (EAleg + shared),
    EIx: withTaper,
    EIy: withTaper,
    GJ: (legs * apothem ** 2) / (face + chords),
    GAs,
    mass,
    polarInertia: legMass * r * r + (mass - legMass) * (apothem ** 2 + (b * b) / 12),
  };
  return { section, coupling: taper / GAs + (bracing === 'K' ? h / (2 * EI) : 0) };
}

const isSame = (a: ShaftSection, b: ShaftSection): boolean =>
  (['EA', 'EIx', 'GJ', 'GAs', 'mass'] as const).every((key) => Math.abs(a[key] / b[key] - 1) < 1e-9);

/**
 * Since V = −dM/dz, the energy −c M V integrates by parts to a hinge of flexibility c(below) − c(above) at each level.
 * The panels beside it share that, and one that would be left too stiff passes the rest upwards.
 */
export function equivalentSections(segments: readonly LatticeSegment[]): ShaftSection[] {
  const panels = panelsOf(segments);
  const beams = panels.map(beamOf);
  const hinge = (level: number): number =>
    ((beams[level - 1]?.coupling ?? 0) - (beams[level]?.coupling ?? 0)) /
    (level === 0 || level === beams.length ? 1 : 2);
  let owed = 0;
  const sections = beams.map(({ section }, k) => {
    const h = panels[k].top - panels[k].bottom;
    const wanted = h / section.EIx + hinge(k) + hinge(k + 1) + owed;
    const flexibility = Math.max(wanted, (0.05 * h) / section.EIx);
    owed = wanted - flexibility;
    return { ...section, EIx: h / flexibility, EIy: h / flexibility };
  });
  return sections.filter((section, k) => k === sections.length - 1 || !isSame(section, sections[k + 1]));
}
