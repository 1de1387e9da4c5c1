/** How much more a mast takes before its first check fails. */
import { SolverError } from '../solver-error.ts';
import type { Antenna } from './equipment.ts';
import { findingsOf, governing, utilisationOf, type Finding } from './findings.ts';
import { respond } from './response.ts';
import type { Study } from './study.ts';

export interface Limit {
  /** On the safe side of the limit: 0 if the mast fails with none, and the search's end if it never does. */
  readonly value: number;
  /** What fails just past it, or `collapse` where the mast loses its equilibrium first. Undefined if nothing does. */
  readonly by: Finding | 'collapse' | undefined;
}

interface Trial {
  readonly value: number;
  readonly by: Finding | 'collapse';
  /** Utilisation less 1. */
  readonly excess: number;
}

const TOLERANCE = 2e-4;
const MOST_TRIALS = 40;
/** Where the searches end, in m² and m/s. */
const LARGEST_AREA = 1000;
const FASTEST_WIND = 200;

function trialOf(study: Study, value: number): Trial {
  try {
    const by = governing(findingsOf(study, respond(study, 'proposed')));
    return { value, by, excess: utilisationOf(by) - 1 };
  } catch (error) {
    if (!(error instanceof SolverError) || error.fault === 'too-large') throw error;
    return { value, by: 'collapse', excess: Infinity };
  }
}

/** Secants, which utilisation nearly follows, kept inside the bracket by halving. */
function search(studyAt: (value: number) => Study, least: Trial, first: Trial, most: number): Limit {
  if (least.excess > 0) return { value: 0, by: least.by };
  let [safe, previous, latest] = [least, least, first];
  let failing: Trial | undefined;
  for (let count = 0; count < MOST_TRIALS; count++) {
    if (latest.excess <= 0) safe = latest;
    else failing = latest;
    if (safe.excess >= -TOLERANCE) return { value: safe.value, by: safe.by };
    if (failing ? failing.value - safe.value <= TOLERANCE * safe.value : safe.value >= most) break;
    const slope = (latest.excess - previous.excess) / (latest.value - previous.value);
    const secant = latest.value - (latest.excess + TOLERANCE / 2) / slope;
    const ceiling = failing?.value ?? Math.min(most, 8 * safe.value);
    const trusted = secant > safe.value && secant < ceiling && count % 6 !== 5;
    const next = trusted ? secant : failing ? (safe.value + ceiling) / 2 : ceiling;
    [previous, latest] = [latest, trialOf(studyAt(next), next)];
  }
  return { value: safe.value, by: failing?.by };
}

/** The V0 at which the first check fails. `worst` governs at the site's own. The search runs on V0², as the pressure does. */
export function limitSpeed(study: Study, worst: Finding): Limit {
  const studyAt = (square: number): Study => ({ ...study, site: { ...study.site, V0: Math.sqrt(square) } });
  const given = { value: study.site.V0 ** 2, by: worst, excess: utilisationOf(worst) - 1 };
  const other = given.excess > 0 ? 1 : given.value / Math.max(0.2, Math.min(0.99, utilisationOf(worst)));
  const tried = trialOf(studyAt(other), other);
  const { value, by } =
    given.excess > 0 ? search(studyAt, tried, given, given.value) : search(studyAt, given, tried, FASTEST_WIND ** 2);
  return { value: Math.sqrt(value), by };
}

/** The area of one more antenna, the same from every side, at which the first check fails. */
export function spareArea(study: Study, antenna: Omit<Antenna, 'area' | 'sideArea'>): Limit {
  const { antennas, feeders } = study.equipment;
  const studyAt = (area: number): Study => ({
    ...study,
    equipment: { feeders, antennas: [...antennas, { ...antenna, area, sideArea: area }] },
  });
  const least = trialOf(studyAt(0), 0);
  return search(studyAt, least, least.excess > 0 ? least : trialOf(studyAt(1), 1), LARGEST_AREA);
}
