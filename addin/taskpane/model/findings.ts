/** The errors, warnings and assumptions of what is selected, each with its cell. */
import type { Message, Place } from '../../../worker/functions/index.ts';
import type { Fault } from '../../runtime/call-error.ts';
import type { Outcome } from '../../runtime/types.ts';
import { functionNamed } from '../functions/catalogue.ts';
import { cellAt, contains, type Region } from '../host.ts';
import type { Pane } from '../pane.ts';
import { optionsIndex, optionsOf } from '../subject/options.ts';
import type { Formula, Model, Subject } from '../subject/subject.ts';
import type { Tables } from './tables.ts';

export interface Finding {
  level: 'error' | Message['level'];
  message: string;
  region?: Region;
}

const CANCELLED = /^#N\/[AD]$/;
const LEVELS = ['error', 'warning', 'note'];

/** A place with no column is a whole row of its range, and one with no row the whole range. */
function regionAt(range: Region, { row, column }: Place): Region {
  if (row === undefined) return range;
  const top = range.top + row - 1;
  return column === undefined ? { ...range, top, bottom: top } : cellAt(range.sheet, top, range.left + column - 1);
}

async function collect(outcome: Promise<Outcome>, locate: (place?: Place) => Region | undefined): Promise<Finding[]> {
  try {
    const messages = (await outcome).messages as Message[];
    return messages.map(({ level, message, place }) => ({ level, message, region: locate(place) }));
  } catch (error) {
    const { code, message, place } = error as Fault;
    if (code === 'cancelled') throw error;
    return [{ level: 'error', message, region: locate(place as Place | undefined) }];
  }
}

function ofModel({ solver, checked, cells, region }: Model, tables: Tables): Promise<Finding[]> {
  const outcome = tables.outcome(checked ? 'TOWER_CHECK' : solver, [cells, 'summary']);
  return collect(outcome, (place) => (place?.argument === 1 ? regionAt(region, place) : undefined));
}

/** A run of minutes is not made again unasked, for its warnings. One that was refused is refused again at once. */
export function isUnread({ formula, model, failing }: Subject): boolean {
  if (!formula?.operands) return false;
  const error = failing.find(({ cell }) => contains(cell, formula.cell))?.error;
  if (error) return CANCELLED.test(error);
  return formula.name !== model?.solver && (functionNamed(formula.name)?.long ?? false);
}

async function ofFormula({ name, cell, operands }: Formula, pane: Pane, signal: AbortSignal): Promise<Finding[]> {
  if (!operands) return [];
  const description = functionNamed(name);
  const args = operands.map(({ value }) => value);
  const at = optionsIndex(name, args);
  const namesLanguage = optionsOf(name, args).pairs.some((pair) => /^(language|idioma|l.ngua)/i.test(pair));
  if (description && !namesLanguage && !Array.isArray(args[at])) {
    while (args.length < at) args.push(null);
    args[at] = `${args[at] || ''};language=${pane.language}`;
  }
  return collect(pane.calculator.call(name, args, { signal }), (place) => {
    const range = place && operands[place.argument - 1]?.region;
    return range ? regionAt(range, place) : place && cell;
  });
}

export async function findFindings(
  subject: Subject,
  tables: Tables,
  pane: Pane,
  signal: AbortSignal,
): Promise<Finding[]> {
  const { model, formula, failing } = subject;
  const lists = await Promise.all([
    model ? ofModel(model, tables) : [],
    formula ? ofFormula(formula, pane, signal) : [],
  ]);
  const found = [...new Map(lists.flat().map((finding) => [finding.message, finding])).values()];
  // A faulty model fails every formula that takes it, and they would bury the cause.
  if (!found.some(({ level }) => level === 'error')) {
    for (const { cell, name, error } of failing) {
      const message = pane.say(`ESTAI.${name} shows ${error}.`, `ESTAI.${name} mostra ${error}.`);
      const blocked = /^#(SPILL|DESPEJAR)/.test(error)
        ? pane.say(' Clear the cells where its result goes.', ' Limpe as células onde vai o resultado.')
        : '';
      found.push({ level: 'error', message: message + blocked, region: cell });
    }
  }
  return found.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}
