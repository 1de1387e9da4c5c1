import { describe, expect, test } from 'vitest';
import { members, movements, nodes, pointLoads, type Rows } from './reference-model.ts';
import { expectClose, frame, pick, refusal } from './support.ts';

const link = (kind: string, from: number | string, to: number | string, more = {}) => ({
  from,
  to,
  kind,
  EA: 1e7,
  ...more,
});

describe('slack ties', () => {
  test('one whose ends move together carries exactly nothing', () => {
    const model = [
      ...nodes([1, 0, 0, 0, 'pinned'], [2, 10, 0, 0, 'pinned']),
      ...members(link('tie', 1, 2, { pretension: 1000 })),
      ...movements(['closer', 2, -0.01], ['apart', 2, 0.01]),
    ];
    const [closer, apart] = frame(model, 'forces');
    expect(closer.N).toBe(0);
    expectClose([apart.N], [1000 + 1e7 * 0.001 * 1.0001], 1e-9);
    expect(
      frame(model, 'messages')
        .map(({ message }) => message)
        .join(),
    ).toMatch(/"closer": these ties are slack: "1"/);
  });

  const panel = [
    ...nodes([1, 0, 0, 0, 'pinned'], [2, 4, 0, 0, 'pinned'], [3, 4, 0, 3, 'uy'], [4, 0, 0, 3, 'uy']),
    ...members(
      ...[
        [1, 4],
        [2, 3],
        [3, 4],
      ].map(([a, b]) => link('bar', a, b, { EA: 1e9 })),
      link('tie', 1, 3),
      link('tie', 2, 4),
    ),
  ];
  const winds: Rows = [
    ['west', 4, 800],
    ['east', 3, -400],
  ];

  test.each(['nonlinear', 'linear'])('crossed ones work one at a time, in %s analysis', (analysis) => {
    const forces = frame([...panel, ...pointLoads(...winds)], 'forces', '', `analysis=${analysis}`);
    const ties = pick(
      forces.filter(({ member }) => member > 3),
      'N',
    );
    expect([ties[1], ties[2]]).toEqual([0, 0]);
    expectClose(ties, [1000, 0, 0, 500], 1e-3);
  });

  test('the order of the cases changes nothing', () => {
    const [forwards, backwards] = [winds, winds.toReversed()].map((loads) =>
      frame([...panel, ...pointLoads(...loads)], 'forces', 'east'),
    );
    expect(backwards).toEqual(forwards);
  });

  test('crossed ones that the weight has slackened still take the wind', () => {
    const model = [...panel, ...pointLoads(['', 3, 0, 0, -50], ['', 4, 0, 0, -50], ['west', 4, 800])];
    expectClose(pick(frame(model, 'forces', 'west').slice(3), 'N'), [1000, 0], 1e-3);
  });

  test('weightless ones hold a load that only a case hangs from them', () => {
    const model = [
      ...nodes([1, -3, 0, 4, 'pinned'], [2, 3, 0, 4, 'pinned'], [3, 0, 0, 0]),
      ...members(link('tie', 1, 3), link('tie', 2, 3)),
      ...pointLoads(['lamp', 3, 0, 0, -80]),
    ];
    expectClose(pick(frame(model, 'forces'), 'N'), [50, 50], 1e-4);
    expect(refusal('FRAME_SOLVE', model, 'forces', 'permanent').code).toBe('mechanism');
  });

  test('a load that pushes on them all is refused', () => {
    const model = [
      ...nodes([1, 0, 0, 5, 'pinned'], [2, 0, 0, 0, 'ux uy']),
      ...members(link('tie', 1, 2)),
      ...pointLoads(['uplift', 2, 0, 0, 80]),
    ];
    expect(refusal('FRAME_SOLVE', model).message).toMatch(/tie "1" goes slack and is turned round/);
  });
});

describe('mechanisms', () => {
  const inLine = (end: number[], support = '') => [
    ...nodes(['a', 0, 0, 0, 'pinned'], ['middle', ...end.map((x) => x / 2), support], ['b', ...end, 'pinned']),
    ...members(link('bar', 'a', 'middle'), link('bar', 'middle', 'b')),
  ];

  describe.each(['nonlinear', 'linear'])('in %s analysis', (analysis) => {
    test.each([
      ['no load', []],
      ['a load across them', pointLoads(['', 'middle', 0, 0, -100])],
      ['a load along them', pointLoads(['', 'middle', 100])],
      ['a case across them', pointLoads(['push', 'middle', 0, 0, -100])],
      ['a case along them', pointLoads(['push', 'middle', 100])],
    ])('a node held by two bars in line is named, with %s', (_, loads) => {
      const error = refusal('FRAME_SOLVE', [...inLine([8, 0, 0], 'uy'), ...loads], '', '', `analysis=${analysis}`);
      expect(error.message).toMatch(/node "middle" moving along z \(uz\)/);
      expect(error).toMatchObject({ code: 'mechanism', place: { argument: 1, row: 4 } });
    });
  });

  test('so it is when the line is skew', () => {
    const error = refusal('FRAME_SOLVE', [...inLine([3.1, 7.3, 1.9]), ...pointLoads(['', 'middle', 0, 0, -100])]);
    expect([error.code, /node "middle"/.test(error.message)]).toEqual(['mechanism', true]);
  });

  const beam = { from: 1, to: 2, kind: 'beam', EA: 1e9, EI: 1e6, GJ: 1e6 };

  test('a beam between two pins is free to spin', () => {
    const model = [...nodes([1, 0, 0, 0, 'pinned'], [2, 5, 0, 0, 'pinned']), ...members(beam)];
    expect(refusal('FRAME_SOLVE', model).message).toMatch(/turning about x \(rx\)/);
  });

  test.each([0, 100])('a frame with no support is refused, with a weight of %d', (weight) => {
    expect(refusal('FRAME_SOLVE', [...nodes([1, 0, 0, 1], [2, 5]), ...members({ ...beam, weight })]).code).toBe(
      'mechanism',
    );
  });

  test('a post on a pin falls over', () => {
    const model = [...nodes([1, 0, 0, 0, 'pinned rz'], [2, 0, 0, 5]), ...members({ ...beam, weight: 100 })];
    expect(refusal('FRAME_SOLVE', model).message).toMatch(/node "2" moving along [xy]/);
  });

  test('a moment on a joint of bars is refused', () => {
    const model = [...inLine([8, 0, 0], 'uy uz'), ...pointLoads(['', 'middle', 0, 0, 0, 0, 5])];
    expect(refusal('FRAME_SOLVE', model).message).toMatch(/turning about y.*No beam reaches it/);
  });

  test('a node that no member reaches is named', () => {
    const model = [...nodes([1, 0, 0, 0, 'fixed'], [2, 5], ['stray', 1, 1, 1]), ...members(beam)];
    expect(refusal('FRAME_SOLVE', model)).toMatchObject({ code: 'mechanism', place: { row: 5, column: 1 } });
  });
});
