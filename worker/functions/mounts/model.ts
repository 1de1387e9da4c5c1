/** The tables of a mount's model. All are keys and values. */
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, flag, integer, positive, quantity } from '../cells/kinds.ts';
import { languageKey, type Model } from '../cells/model.ts';
import { keyTable, whenGiven } from '../cells/tables.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { CLIMATE_FIELDS, detailName, FATIGUE_FACTOR } from '../dynamics/curves.ts';
import { ratio, RATIO_WORD } from '../dynamics/matrices.ts';
import { sectionName, steelName } from '../standards/kinds.ts';
import { CLASS, WIND_FIELDS, windFactor } from '../standards/wind-fields.ts';

/** The upper bounds catch millimetres typed as metres. */
const size = (most: number): ReturnType<typeof quantity> => quantity('m', { min: 0.001, max: most });

const COUNT = word('count', 'quantidade');

const MEMBER = {
  section: required(
    WORDS.section,
    sectionName,
    text('As in L 50x5 or tube 60.3x3.6.', 'Como em L 50x5 ou tubo 60,3x3,6.'),
  ),
  steel: optional(word('steel', 'aço'), steelName, text('A36 by default.', 'A36 por padrão.')),
  detail: optional(
    word('detail', 'detalhe', 'detail category', 'categoria de detalhe'),
    detailName,
    text(
      'For fatigue: a category of EN 1993-1-9 or NBR 8800.',
      'Para a fadiga: uma categoria da EN 1993-1-9 ou da NBR 8800.',
    ),
  ),
};

export const MOUNT_TABLES = {
  settings: keyTable(WORDS.settings, text('What holds for the whole mount.', 'O que vale para todo o suporte.'), {
    language: languageKey,
    steelDamping: withDefault(
      RATIO_WORD,
      ratio,
      0.005,
      text('Of the steel and its joints.', 'Do aço e suas ligações.'),
    ),
    stressFactor: FATIGUE_FACTOR,
  }),
  antenna: keyTable(word('antenna', 'antena'), text('What the arm carries.', 'O que o braço sustenta.'), {
    mass: required(
      WORDS.mass,
      quantity('kg', { min: 0.1, max: 1e4 }),
      text('With its pipe and fittings.', 'Com o tubo e as ferragens.'),
    ),
    diameter: optional(word('diameter', 'diâmetro'), size(10), text('Of a dish.', 'De uma parabólica.')),
    area: optional(
      word('area', 'área'),
      quantity('m2', { above: 0, max: 100 }),
      text("Facing the wind, besides any dish's own.", 'Exposta ao vento, além da própria parabólica.'),
    ),
    drag: required(
      word('Ca', 'Ca', 'drag', 'arrasto', 'drag coefficient', 'coeficiente de arrasto'),
      quantity('', { min: 0.1, max: 4 }),
      text('The drag coefficient.', 'O coeficiente de arrasto.'),
    ),
    offset: withDefault(
      word('offset', 'afastamento'),
      quantity('m', { min: 0, max: 10 }),
      0,
      text("From the arm's tip out to its centre.", 'Da ponta do braço até o seu centro.'),
    ),
    inertia: withDefault(
      word('inertia', 'inércia'),
      quantity('kg m2', { min: 0, max: 1e5 }),
      0,
      text('About the vertical through its own centre.', 'Em torno da vertical pelo seu próprio centro.'),
    ),
  }),
  arm: keyTable(
    WORDS.arm,
    text('The cantilevers from the leg to the antenna.', 'Os balanços do montante até a antena.'),
    {
      ...MEMBER,
      count: withDefault(COUNT, integer(1, 20), 1, text('How many, one above another.', 'Quantos, um acima do outro.')),
      length: required(
        WORDS.length,
        quantity('m', { min: 0.02, max: 10 }),
        text('From the leg to the tip.', 'Do montante até a ponta.'),
      ),
      I: optional(
        word('I'),
        positive('m4'),
        text("Of one, in place of the section's own.", 'De um deles, no lugar do momento de inércia do perfil.'),
      ),
    },
  ),
  pads: whenGiven(
    keyTable(
      word('pads', 'borrachas', 'coxins', 'elastômeros'),
      text('The elastomer between the clamps and the leg.', 'O elastômero entre as abraçadeiras e o montante.'),
      {
        count: required(COUNT, integer(1, 50), text('How many work side by side.', 'Quantas trabalham lado a lado.')),
        width: required(
          word('width', 'largura'),
          size(1),
          text('The level side, across which a pad rocks.', 'O lado horizontal, ao longo do qual a borracha gira.'),
        ),
        length: required(WORDS.length, size(1), text('The side along the leg.', 'O lado ao longo do montante.')),
        thickness: required(word('thickness', 'espessura'), size(0.3), text('Of one pad.', 'De uma borracha.')),
        lever: withDefault(
          word('lever', 'alavanca'),
          quantity('m', { min: 0, max: 2 }),
          0,
          text(
            "From the axis of turning to each pad's centre, if they are set apart.",
            'Do eixo de giro ao centro de cada borracha, se forem afastadas.',
          ),
        ),
        hardness: required(
          word('hardness', 'dureza'),
          quantity('', { min: 30, max: 70 }),
          text('Shore A, 30 to 70.', 'Shore A, de 30 a 70.'),
        ),
        G: optional(
          word('G', 'G', 'shear modulus', 'módulo de cisalhamento'),
          quantity('Pa', { min: 1e5, max: 2e7 }),
          text(
            "The maker's shear modulus, in place of that of the hardness.",
            'O módulo de cisalhamento do fabricante, no lugar do que decorre da dureza.',
          ),
        ),
        shapeFactor: optional(
          word('shape factor', 'fator de forma'),
          quantity('', { above: 0, max: 30 }),
          text(
            'In compression, in place of that of the sizes: for a laminated pad.',
            'Na compressão, no lugar do que decorre das medidas: para borracha fretada.',
          ),
        ),
        dampingRatio: withDefault(
          RATIO_WORD,
          ratio,
          0.05,
          text('Of the rubber: half its loss factor.', 'Da borracha: metade do fator de perda.'),
        ),
      },
    ),
  ),
  leg: keyTable(
    word('leg', 'montante'),
    text("The tower's leg that carries the mount.", 'O montante da torre que recebe o suporte.'),
    {
      ...MEMBER,
      length: required(
        WORDS.length,
        quantity('m', { min: 0.05, max: 20 }),
        text('Between the panel points on either side.', 'Entre os nós vizinhos da treliça.'),
      ),
      at: optional(
        WORDS.at,
        size(20),
        text('From a panel point to the mount. Midway by default.', 'De um nó até o suporte. No meio, por padrão.'),
      ),
      rigid: withDefault(
        WORDS.rigid,
        flag,
        false,
        text(
          "true leaves out the leg's own twist and sway.",
          'verdadeiro despreza a torção e a flexão do próprio montante.',
        ),
      ),
    },
  ),
  site: keyTable(WORDS.site, text('The wind, by NBR 6123.', 'O vento, pela NBR 6123.'), {
    V0: WIND_FIELDS.V0,
    category: WIND_FIELDS.category,
    z: required(
      word('z', 'z', 'height', 'altura'),
      quantity('m', { min: 1, max: 500 }),
      text("The antenna's height above the ground.", 'A altura da antena sobre o solo.'),
    ),
    class: withDefault(
      CLASS,
      choice({ A: word('A'), B: word('B'), C: word('C') }),
      'A',
      text('Of the static wind.', 'Do vento estático.'),
    ),
    S1: required(word('S1'), windFactor, text('The topographic factor.', 'O fator topográfico.')),
    S2: optional(
      word('S2'),
      windFactor,
      text(
        'Of the static wind, in place of that of the class.',
        'Do vento estático, no lugar do que decorre da classe.',
      ),
    ),
    S3: required(word('S3'), windFactor, text('The statistical factor.', 'O fator estatístico.')),
    ...CLIMATE_FIELDS,
  }),
  limits: keyTable(WORDS.limits, text('What the antenna needs.', 'O que a antena exige.'), {
    tilt: required(
      WORDS.tilt,
      quantity('deg', { above: 0, max: 30 }),
      text('How far it may turn off its aim, in degrees.', 'Quanto ela pode se desviar do apontamento, em graus.'),
    ),
    speed: optional(
      word('speed', 'velocidade'),
      quantity('m/s', { min: 5, max: 100 }),
      text(
        'The wind at the antenna in which that limit holds. By default the static wind.',
        'O vento na antena em que esse limite vale. Por padrão o vento estático.',
      ),
    ),
  }),
};

export type MountModel = Model<typeof MOUNT_TABLES>;
