import { evenlySpaced } from '../../engine/numerics/grid';
import type { Language, Text } from '../../language/text';
import { type Activity, MYSTERY } from './activity';
import { curveOf } from './charts';

type Say = (pt: string, en: string) => string;

const BARE = { hint: '', explanation: '', values: {} };

function salmon(say: Say): Activity {
  const gamma = 5;
  return {
    title: say('Mais ovos, mais salmões?', 'More eggs, more salmon?'),
    intro: say(
      'Cada salmão adulto deixa $\\gamma$ juvenis, mas quanto mais cheio está o rio, menos sobrevivem.',
      'Each adult salmon leaves $\\gamma$ young, but the more crowded the river, the fewer survive.',
    ),
    model: 'ricker',
    values: { gamma: `${gamma}`, q: '0', x0: '0.2', starts: '', steps: '30' },
    panels: ['series'],
    sliders: ['gamma'],
    show: ['formula'],
    mystery: '',
    prompts: [
      {
        ...BARE,
        kind: 'number',
        text: say(
          'Com $\\gamma = 5$, em que valor estabiliza a população?',
          'With $\\gamma = 5$, at what value does the population settle?',
        ),
        hint: say(
          'Lê o gráfico, ou resolve $5e^{-x} = 1$.',
          'Read the plot, or solve $5e^{-x} = 1$.',
        ),
        explanation: say(
          'No equilíbrio, cada adulto é substituído por um: $x = \\ln 5$.',
          'At the equilibrium each adult is replaced by one: $x = \\ln 5$.',
        ),
        result: 'Equilibrium, x*#1',
        answer: Math.log(gamma),
        margin: 5,
      },
      {
        ...BARE,
        kind: 'predict',
        text: say(
          'Os salmões passam a ter o dobro dos juvenis. O que faz a população?',
          'The salmon now have twice as many young. What does the population do?',
        ),
        options: [
          say('Estabiliza no dobro', 'It settles at twice the size'),
          say('Estabiliza um pouco acima', 'It settles a little higher'),
          say('Nunca estabiliza', 'It never settles'),
        ],
        right: 2,
        explanation: say(
          'Uma geração grande enche o rio e deixa uma pequena, que deixa outra grande.',
          'A large generation crowds the river and leaves a small one, which leaves a large one.',
        ),
        values: { gamma: '10' },
      },
      {
        ...BARE,
        kind: 'choice',
        text: say(
          'Move o cursor. Perto de que valor de $\\gamma$ deixam as oscilações de se apagar?',
          'Move the slider. Near which value of $\\gamma$ do the swings stop dying away?',
        ),
        options: [say('2,7', '2.7'), say('7,4', '7.4'), say('12,5', '12.5')],
        right: 1,
        explanation: say('O limiar é $\\gamma = e^2$.', 'The threshold is $\\gamma = e^2$.'),
      },
      {
        ...BARE,
        kind: 'words',
        text: say(
          'Porque é que um ano com muitos salmões pode ser má notícia para o ano seguinte?',
          'Why can a year of many salmon be bad news for the next?',
        ),
      },
    ],
  };
}

function lake(say: Say): Activity {
  const [r, K, x0, tmax] = [0.4, 80, 2, 25];
  const xs = evenlySpaced([0, tmax], 81);
  const ys = xs.map((t) => (K * x0) / (x0 + (K - x0) * Math.exp(-r * t)));
  const x = {
    domain: [0, tmax] as const,
    label: { pt: 'tempo (anos), $t$', en: 'time (years), $t$' },
  };
  const y = {
    domain: [0, K] as const,
    label: { pt: 'população (mil t), $x$', en: 'population (1000 t), $x$' },
  };
  return {
    title: say('Com que rapidez cresce este peixe?', 'How fast does this fish grow?'),
    intro: say(
      'Uma população de peixes recupera num mar com capacidade $K = 80$. Ninguém conhece a sua taxa de crescimento, $r$.',
      'A population of fish recovers in a sea with capacity $K = 80$. Nobody knows its growth rate, $r$.',
    ),
    model: 'logistic',
    values: { r: `${r}`, K: `${K}`, x0: `${x0}`, tmax: `${tmax}` },
    panels: ['series'],
    sliders: ['x0'],
    show: ['formula'],
    mystery: 'r',
    prompts: [
      {
        ...BARE,
        kind: 'sketch',
        text: say(
          'A população começa em 2 e a capacidade é 80. Desenha a evolução que esperas.',
          'The population starts at 2 and the capacity is 80. Draw the course that you expect.',
        ),
        line: 'series 0 0',
        curve: curveOf({ x, y }, { xs, ys }),
      },
      {
        ...BARE,
        kind: 'number',
        text: say('Usa o gráfico para estimar $r$.', 'Use the plot to estimate $r$.'),
        hint: say(
          'Partindo de 2, a população chega a 40 quando $e^{rt} = 39$. Em que ano é isso?',
          'From a start of 2, the population reaches 40 when $e^{rt} = 39$. In which year is that?',
        ),
        explanation: say(
          'Chega a 40 aos 9,2 anos, logo $r \\approx \\frac{\\ln 39}{9,2}$.',
          'It reaches 40 after 9.2 years, so $r \\approx \\frac{\\ln 39}{9.2}$.',
        ),
        result: MYSTERY,
        answer: r,
        margin: 10,
      },
      {
        ...BARE,
        kind: 'words',
        text: say(
          'Experimenta outras populações iniciais. O que muda, e o que fica igual?',
          'Try other starting populations. What changes, and what stays the same?',
        ),
      },
    ],
  };
}

function medicine(say: Say): Activity {
  const [a, d] = [0.6, 100];
  return {
    title: say('Um comprimido por dia', 'One pill a day'),
    intro: say(
      'Todos os dias o corpo conserva uma fração $a$ de um medicamento e recebe mais $d$ mg.',
      'Each day the body keeps a fraction $a$ of a medicine and gets $d$ mg more.',
    ),
    model: 'custom',
    values: {
      f: 'u(n+1) = a*u(n) + d',
      signed: '1',
      a: `${a}`,
      d: `${d}`,
      x0: `${d}`,
      steps: '20',
      'a.range': '0,1',
      'd.range': '0,300',
      'x0.range': '0,600',
    },
    panels: ['series'],
    sliders: ['a', 'd', 'x0'],
    show: ['formula'],
    mystery: '',
    prompts: [
      {
        ...BARE,
        kind: 'predict',
        text: say(
          'Ficam 60% e entram 100 mg por dia. O que acontece à quantidade no corpo?',
          '60% stays and 100 mg come in each day. What happens to the amount in the body?',
        ),
        options: [
          say('Desce até zero', 'It falls to zero'),
          say('Aproxima-se de um valor', 'It approaches a value'),
          say('Cresce sem limite', 'It grows without limit'),
        ],
        right: 1,
      },
      {
        ...BARE,
        kind: 'number',
        text: say(
          'Com $a = 0,6$ e $d = 100$, qual é o limite da sucessão?',
          'With $a = 0.6$ and $d = 100$, what is the limit of the sequence?',
        ),
        hint: say('Resolve $u = 0,6u + 100$.', 'Solve $u = 0.6u + 100$.'),
        explanation: say('O limite é $\\frac{d}{1-a}$.', 'The limit is $\\frac{d}{1-a}$.'),
        result: 'Equilibrium, u*#0',
        answer: d / (1 - a),
        margin: 1,
      },
      {
        ...BARE,
        kind: 'choice',
        text: say(
          'Se a primeira dose for o dobro, e as outras iguais, o limite…',
          'If the first dose is doubled and the others are not, the limit…',
        ),
        options: [
          say('fica igual', 'stays the same'),
          say('passa para o dobro', 'doubles'),
          say('aumenta 100 mg', 'rises by 100 mg'),
        ],
        right: 0,
        hint: say('Move o cursor do valor inicial.', 'Move the slider of the starting value.'),
      },
    ],
  };
}

export const examplesIn = (language: Language): Activity[] =>
  [salmon, lake, medicine].map((make) => make((pt, en) => (({ pt, en }) satisfies Text)[language]));
