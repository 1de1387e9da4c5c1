/** Works out what the user is looking at: a model, a formula, a table of numbers, or several of these. */
import { hasTable } from '../../../worker/functions/cells/model.ts';
import { Vocabulary, type Word } from '../../../worker/functions/cells/text.ts';
import { WORDS } from '../../../worker/functions/cells/words.ts';
import { NET_TABLES } from '../../../worker/functions/nets/tables.ts';
import type { Cell } from '../../runtime/types.ts';
import { areaSize } from '../../workbook/address.ts';
import { functionNamed } from '../functions/catalogue.ts';
import { cellAt, contains, type Host, type Region } from '../host.ts';
import { clip, locate, mentionIn, operandOf, readWithinLimit, type Mention, type Operand } from './calls.ts';
import { optionsOf, type Options } from './options.ts';

export interface Model {
  /** The function that solves it. */
  solver: 'TOWER_SOLVE' | 'FRAME_SOLVE' | 'NET_SOLVE';
  /** It has a site, so TOWER_CHECK takes it. */
  checked: boolean;
  region: Region;
  cells: Cell[][];
  options?: Options;
}

export interface Formula {
  name: string;
  cell: Region;
  /** Absent when an argument cannot be read back. */
  operands?: Operand[];
}

export interface Subject {
  model?: Model;
  formula?: Formula;
  /** The selected result, or the selected cells. */
  table?: { region: Region; cells: Cell[][] };
  /** The sheet's ESTAI formulas that show an error. */
  failing: { cell: Region; name: string; error: string }[];
}

/** A formula filled down a long column names many ranges, and each may cost a trip to Excel. */
const MOST_MODELS = 24;
/** A larger sheet is not read whole, at every click, on the chance that it is a model. */
const GUESSED_CELLS = 20_000;

const has = (cells: Cell[][], ...titles: Word[]): boolean =>
  titles.some((title) => hasTable(cells, new Vocabulary({ title })));

function solverOf(cells: Cell[][]): Model['solver'] | undefined {
  if (has(cells, WORDS.sections, WORDS.lattice, WORDS.guys)) return 'TOWER_SOLVE';
  if (has(cells, WORDS.nodes, WORDS.members)) return 'FRAME_SOLVE';
  return has(cells, NET_TABLES.outline.word, NET_TABLES.cables.word) ? 'NET_SOLVE' : undefined;
}

function modelIn(region: Region, cells: Cell[][] | undefined, options?: Options): Model | undefined {
  const solver = cells && solverOf(cells);
  return solver && { solver, checked: solver === 'TOWER_SOLVE' && has(cells, WORDS.site), region, cells, options };
}

async function formulaOf(mention: Mention, host: Host): Promise<Formula> {
  const { name, cell, args } = mention;
  const operands = await Promise.all(args.map((node) => operandOf(node, mention, host)));
  return { name, cell, operands: operands.every((operand) => operand !== undefined) ? operands : undefined };
}

const takesModel = ({ name }: Mention): boolean => functionNamed(name)?.parameters[0].type === 'model';

async function modelOf(mention: Mention, region: Region, host: Host): Promise<Model | undefined> {
  const rest = await Promise.all(mention.args.slice(1).map((node) => operandOf(node, mention, host)));
  const options = optionsOf(mention.name, [null, ...rest.map((operand) => operand?.value ?? null)]);
  return modelIn(region, await readWithinLimit(region, host), options);
}

/** The ranges that the sheet's formulas take as models, each with the first formula that takes it. */
async function modelRanges(mentions: Mention[], host: Host): Promise<{ mention: Mention; region: Region }[]> {
  const firsts = new Map<string, Mention>();
  for (const mention of mentions.filter(takesModel)) {
    const key = JSON.stringify(mention.args[0]);
    if (!firsts.has(key) && firsts.size < MOST_MODELS) firsts.set(key, mention);
  }
  const found = [...firsts.values()].map(async (mention) => {
    const region = await locate(mention.args[0] ?? null, mention.cell.sheet, host);
    return region ? [{ mention, region }] : [];
  });
  return (await Promise.all(found)).flat();
}

export async function findSubject(host: Host): Promise<Subject> {
  const selected = await clip(await host.selection(), host);
  const { sheet } = selected;
  const [formulas, result] = await Promise.all([
    host.formulas(sheet),
    host.spill(cellAt(sheet, selected.top, selected.left)),
  ]);
  const mentions = formulas.flatMap((cell) => {
    const mention = mentionIn(cell, sheet);
    // A formula that shows nothing, as in IF(A9="","",…), has not made its call.
    return mention && cell.value !== null && cell.value !== '' ? [{ ...mention, value: String(cell.value) }] : [];
  });
  const failing = mentions
    .filter(({ value }) => /^#(?!BUSY|GETTING)[A-Z/0]+[!?]?$/.test(value))
    .map(({ cell, name, value }) => ({ cell, name, error: value }));

  const own = contains(result, selected) ? mentions.find(({ cell }) => contains(result, cell)) : undefined;
  const region = contains(result, selected) ? result : selected;
  const cells = areaSize(region) > 1 ? await readWithinLimit(region, host) : undefined;
  const subject = { formula: own && (await formulaOf(own, host)), table: cells && { region, cells }, failing };

  if (own && takesModel(own)) {
    const [taken] = await modelRanges([own], host);
    return { ...subject, model: taken && (await modelOf(own, taken.region, host)) };
  }
  const ranges = await modelRanges(mentions, host);
  // A model that has no picture, such as a mount's, still has its formula's messages.
  const about = async ({ mention, region: taken }: (typeof ranges)[number]): Promise<Partial<Subject>> => {
    const model = await modelOf(mention, taken, host);
    return model ? { model } : { formula: await formulaOf(mention, host) };
  };
  const around = ranges.find((range) => contains(range.region, selected));
  if (around) return { failing, ...(await about(around)) };
  const chosen = modelIn(region, cells);
  if (chosen) return { failing, model: chosen };
  if (own) return subject;
  if (ranges.length > 0) return { ...subject, ...(await about(ranges[0])) };
  const cable = mentions.find(({ name }) => name === 'CABLE_SHAPE');
  if (cable && !cells) return { failing, formula: await formulaOf(cable, host) };
  // A model that no formula takes yet.
  const used = await host.used(sheet);
  const likely = formulas.length === 0 && areaSize(used) <= GUESSED_CELLS;
  return { ...subject, model: likely ? modelIn(used, await host.read(used)) : undefined };
}
