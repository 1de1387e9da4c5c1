import { describe, expect, it } from 'vitest';
import { relativeError } from '../../../bench/job.ts';
import { judge } from '../../../bench/report.ts';

const timing = { title: 'a job', tolerance: 1e-6, ours: { seconds: 0.002, error: 1e-7 } };
const faster = (times: number) => ({ faster: { than: 'static' as const, times }, peer: { seconds: 0.02, error: 0 } });

describe("the benchmark's verdict", () => {
  it('passes a job that meets every target', () => {
    const all = { ...timing, ...faster(9), seconds: 0.003, timesPrevious: 1, megabytes: 128 };
    expect(judge(all, timing, 100)).toEqual({
      met: true,
      line: expect.stringMatching(/^a job: 2 ms[^]*10 times faster/),
    });
  });

  it.each([faster(11), { seconds: 0.001 }, { timesPrevious: 0.5 }, { megabytes: 99 }, { tolerance: 1e-8 }])(
    'misses %j',
    (target) => {
      expect(judge({ ...timing, ...target }, timing, 100)).toEqual({
        met: false,
        line: expect.stringContaining('MISSED'),
      });
    },
  );

  it('misses a result that is no number or is cut short, once it has been through JSON', () => {
    for (const found of [[1, NaN], [1]]) {
      const ours = JSON.parse(JSON.stringify({ seconds: 1, error: relativeError(found, [1, 2]) }));
      expect(judge({ ...timing, ours }, undefined, undefined).met).toBe(false);
    }
  });
});
