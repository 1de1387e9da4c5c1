/** Draws lines and marks in space, from any view. Towers, frames, nets and cables all become a scene. */
import { group } from 'd3-array';
import { frame, moved, viewName, type Camera, type View } from './camera.ts';
import { COLOUR_BAR_HEIGHT, colourBar, compass, ruler, scaleBar, type ColourBar } from './key.ts';
import { placeLabels, type Label } from './labels.ts';
import { paletteOf, type Look } from './look.ts';
import { element, pathData, shorten, svgDocument, text, tooltip } from './svg.ts';
import type { Point } from './table.ts';
import { wordsIn } from './words.ts';

export interface Stroke {
  points: Point[];
  colour: string;
  width: number;
  dashed?: boolean;
  tooltip?: string;
  /** Each point's amplitude, when the line vibrates. A still picture shows it at full swing. */
  swing?: Point[];
}

export interface Mark {
  at: Point;
  shape: 'support' | 'pin' | 'dot';
  colour: string;
  tooltip?: string;
}

export type SceneLabel = Omit<Label, 'at'> & { at: Point };

export interface Scene {
  strokes: Stroke[];
  marks?: Mark[];
  labels?: SceneLabel[];
  /** The heights that an elevation rules, most important first. */
  levels?: number[];
  caption?: string;
  colourBar?: ColourBar;
}

const swung = ({ points, swing }: Stroke, factor: number): Point[] =>
  swing ? points.map((point, at) => moved(point, swing[at], factor)) : points;

/** The projection is linear, so easing between the two extremes is the vibration itself. */
const vibration = (from: string, to: string): string =>
  element('animate', {
    attributeName: 'd',
    values: [from, to, from].join(';'),
    dur: '2s',
    calcMode: 'spline',
    keySplines: '.37 0 .63 1;.37 0 .63 1',
    repeatCount: 'indefinite',
  });

/** Strokes that look alike share one path, which keeps a picture of thousands of bars small. */
function drawStrokes(strokes: Stroke[], camera: Camera): string[] {
  const alike = group(strokes, (each) => [each.colour, each.width, each.dashed, !each.swing, each.tooltip].join());
  return [...alike.values()].map((members) => {
    const [{ colour, width, dashed, swing, tooltip: words }] = members;
    const data = (factor: number): string =>
      members.map((stroke) => pathData(swung(stroke, factor).map(camera.project))).join('');
    const style = { stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashed ? '2 4' : undefined };
    const content = tooltip(words) + (swing ? vibration(data(1), data(-1)) : '');
    return element(
      'path',
      { d: data(1), fill: 'none', 'stroke-linecap': width > 4 ? 'square' : undefined, ...style },
      content,
    );
  });
}

function drawMark({ at, shape, colour, tooltip: words }: Mark, camera: Camera, look: Look): string {
  const [x, y] = camera.project(at);
  const style = { fill: colour, stroke: paletteOf(look).paper };
  return shape !== 'support'
    ? element('circle', { cx: x, cy: y, r: shape === 'dot' ? 4 : 2, ...style }, tooltip(words))
    : element('rect', { x: x - 3.5, y: y - 3.5, width: 7, height: 7, ...style }, tooltip(words));
}

export function drawScene(scene: Scene, view: View, look: Look): string {
  const { strokes, marks = [], labels = [], levels = [], caption = '' } = scene;
  const name = viewName(view);
  const ruled = name === 'elevation' && levels.length > 0;
  const floor = look.height - (scene.colourBar ? COLOUR_BAR_HEIGHT : 0);
  const points = strokes.flatMap((stroke) =>
    stroke.swing ? [...swung(stroke, 1), ...swung(stroke, -1)] : stroke.points,
  );
  const box = {
    left: ruled ? 54 : 12,
    top: name === 'plan' ? 52 : 32,
    right: look.width - 12,
    bottom: floor - (ruled ? 20 : 26),
  };
  const camera = frame(points, view, box);
  const title = wordsIn(look.language)[name];
  const placed = labels.map((label) => ({ ...label, at: camera.project(label.at) }));
  return svgDocument(look, caption ? `${title}: ${caption}` : title, [
    ...(ruled ? ruler(levels, camera, look) : scaleBar(camera, floor - 9, look)),
    ...compass(view, look),
    ...drawStrokes(strokes, camera),
    ...marks.map((mark) => drawMark(mark, camera, look)),
    ...placeLabels(placed, { left: ruled ? 46 : 4, top: 21, right: look.width - 4, bottom: floor - 4 }, look),
    text([12, 17], shorten(caption || title, look.width - (name === 'elevation' ? 16 : 44)), {
      fill: paletteOf(look).muted,
    }),
    ...(scene.colourBar ? colourBar(scene.colourBar, look) : []),
  ]);
}
