import { expect, it, vi } from 'vitest';
import { cellFunction } from '../../../addin/runtime/excel.ts';
import { setUp, until, useFakeClock } from './support.ts';

useFakeClock();

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

function stream(name: string, ...args: number[]) {
  vi.stubGlobal('CustomFunctions', { Error: CellError, ErrorCode: { notAvailable: '#N/A', invalidValue: '#VALUE!' } });
  const { calculator, routes } = setUp();
  const shown: any[] = [];
  const invocation: any = { setResult: (result: unknown) => shown.push(result) };
  cellFunction(calculator, name)(...args.map((number) => [[number]]), invocation);
  return { shown, routes, cancel: () => invocation.onCanceled() };
}

it("shows a job's progress beside an error, and then its result", async () => {
  const { shown } = stream('COUNT', 1, 60_000);
  await until(() => shown.length === 5);
  const progress = [0, 25, 50, 75].map((percent) => [[`⏳ ${percent}%`, new CellError('#N/A', `⏳ ${percent}%`)]]);
  expect(shown).toEqual([...progress, [['1']]]);
});

it("shows a long function's refusal with its message", async () => {
  const { shown } = stream('TWICE', 13, 900);
  await until(() => shown.length);
  expect(shown).toEqual([new CellError('#VALUE!', 'Unlucky.')]);
});

it('shows nothing more once it is cancelled', async () => {
  const { shown, routes, cancel } = stream('COUNT', 1, 60_000);
  await until(() => shown.length);
  cancel();
  await until(() => routes().includes('DELETE /v1/jobs/one'));
  expect(shown).toHaveLength(1);
});
