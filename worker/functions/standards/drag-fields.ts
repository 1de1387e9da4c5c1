/** The inputs of NBR6123_CA. */
import { optional, required } from '../cells/field.ts';
import { azimuth, choice, integer, positive, quantity } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';

export const dragMethod = choice({
  'TIA-222': word('TIA-222', 'TIA-222', 'TIA'),
  'ASCE 7': word('ASCE 7', 'ASCE 7', 'ASCE'),
});

export const SHAPES = {
  flatBar: word('flat bar', 'barra de faces planas', 'angle', 'cantoneira', 'flat', 'plana'),
  roundBar: word('round bar', 'barra circular', 'cylinder', 'cilindro', 'tube', 'tubo', 'round'),
  smooth: word('smooth wire', 'fio liso'),
  galvanised: word('galvanised wire', 'fio galvanizado', 'galvanized wire', 'wire', 'fio'),
  fine: word('fine strand', 'cabo de fios finos'),
  thick: word('strand', 'cordoalha', 'cable', 'cabo', 'guy', 'estai'),
  lattice: word('plane lattice', 'treliça plana', 'reticulado plano', 'lattice', 'treliça'),
  shielding: word('shielding', 'proteção'),
  triangular: word('triangular tower', 'torre triangular'),
  square: word('square tower', 'torre quadrada'),
};

export const PARAMETERS = {
  shape: required(
    word('shape', 'forma'),
    choice(SHAPES),
    text(
      'What stands in the wind: a bar, a wire, a lattice or a tower.',
      'O que recebe o vento: barra, fio, treliça ou torre.',
    ),
  ),
  solidity: optional(
    word('solidity', 'índice de área exposta', 'solidez'),
    quantity('', { above: 0, max: 1 }),
    text(
      "Of a lattice or a tower's face: solid area over outline.",
      'De treliça ou face de torre: área efetiva sobre a do contorno.',
    ),
  ),
  diameter: optional(
    word('diameter', 'diâmetro', 'width', 'largura'),
    quantity('m', { above: 0, max: 30 }),
    text(
      "Of a round bar or a wire; a flat bar's width.",
      'De barra circular ou fio; a largura de uma barra de faces planas.',
    ),
  ),
  Vk: optional(
    word('Vk', 'Vk', 'speed', 'velocidade'),
    quantity('m/s', { above: 0, max: 300 }),
    text(
      'The characteristic speed, for the Reynolds number.',
      'A velocidade característica, para o número de Reynolds.',
    ),
  ),
};

export const OPTIONS = {
  length: optional(
    WORDS.length,
    positive('m'),
    text(
      'Of a bar with free ends: Ca is then multiplied by K.',
      'De uma barra de pontas livres: Ca é multiplicado por K.',
    ),
  ),
  spacing: optional(
    word('spacing', 'espaçamento', 'afastamento'),
    positive(''),
    text('Between parallel lattices, over their depth: e/h.', 'Entre treliças paralelas, sobre a altura delas: e/h.'),
  ),
  count: optional(
    word('count', 'quantidade'),
    integer(1, 100),
    text('Of parallel lattices.', 'De treliças paralelas.'),
  ),
  method: optional(
    WORDS.method,
    dragMethod,
    text('For a tower: TIA-222 or ASCE 7.', 'Para uma torre: TIA-222 ou ASCE 7.'),
  ),
  incidence: optional(
    word('incidence', 'incidência'),
    azimuth,
    text(
      "For a tower: the wind's angle from the normal to a face. Left out, the worst.",
      'Para uma torre: o ângulo do vento com a normal a uma face. Se omitido, o pior.',
    ),
  ),
  round: optional(
    word('round share', 'fração circular'),
    quantity('', { min: 0, max: 1 }),
    text(
      "For a tower: the round bars' part of the solid area.",
      'Para uma torre: a parte da área efetiva em barras circulares.',
    ),
  ),
};
