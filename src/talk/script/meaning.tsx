import type { ReactNode } from 'react';
import type { Numbers } from '../../engine/formula/tree';
import type { Changes } from '../../models/fields';
import { bevertonHoltStories } from '../../models/growth/bevertonHolt.stories';
import { changesFor, ratesOf } from '../../models/yearStory';
import { RateControl, RatesToParameters } from '../../views/maps/one/InsideYear';
import { panel, unspoilt } from '../figures/parts';
import { Years } from '../figures/Years';
import { FISH_AXES, LAKE } from './lake';
import { ALWAYS, forAny } from './scope';
import type { Script } from './script';

const [crowding] = bevertonHoltStories;

const withRates = (rates: Numbers): Changes =>
  changesFor(crowding, { mu0: 0.5, m: 2, p: 0.5, b: 1.5, ...rates });

const RATES = [...LAKE, 'crowding.mu0', 'crowding.p'];
const ANY_RATES = forAny(RATES);

const youngOf = (numbers: Numbers): number =>
  ratesOf(crowding, { numbers, choices: {}, lists: {} })?.b ?? NaN;

const rateSliders = (...names: string[]): ReactNode =>
  names.map((name) => <RateControl key={name} name={name} />);

const mortality: Script = {
  minutes: 1,
  needs: ['first-terms'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  steps: [
    {
      figure: unspoilt('year'),
      controls: rateSliders('mu0', 'm'),
      values: { year: crowding.id, x0: 2, ...withRates({ m: 0.2 }) },
      say: {
        pt: 'De onde vêm $k$ e $c$? Vamos seguir os $N$ peixes do lago durante um ano.',
        en: 'Where do $k$ and $c$ come from? Follow the $N$ fish in the lake through one year.',
      },
      holds: ANY_RATES,
      note: {
        pt: 'Agora o eixo horizontal é um só ano, desde a contagem até à véspera da desova. As crias ficam para o próximo diapositivo.',
        en: 'The horizontal axis is now a single year, from the count to the eve of spawning. The young come on the next slide.',
      },
    },
    {
      say: {
        pt: "$$N'\\htmlClass{background}{{}=-(\\mu_0+mN)\\,N}<0$$ Ninguém nasce: a derivada é negativa e $N$ **desce**.",
        en: "$$N'\\htmlClass{background}{{}=-(\\mu_0+mN)\\,N}<0$$ None are born: the derivative is negative, so $N$ **falls**.",
      },
      holds: forAny(RATES, ({ x0 }) => x0 > 0),
      note: {
        pt: 'A parte cinzenta é uma equação diferencial, e fica para a universidade. Hoje basta o sinal da derivada. $\\mu_0$ são as mortes que haveria mesmo com o lago quase vazio.',
        en: 'The grey part is a differential equation, and can wait for university. Today the sign of the derivative is enough. $\\mu_0$ is the deaths there would be even in a nearly empty lake.',
      },
    },
    {
      values: withRates({}),
      say: {
        pt: 'Quanto mais pesa a falta de espaço, $m$, menos chegam ao fim.',
        en: 'The more that crowding, $m$, matters, the fewer reach the end.',
      },
      holds: ANY_RATES,
      note: {
        pt: 'A curva cai mais depressa no início, quando o lago está mais cheio. É este o travão.',
        en: 'The curve drops fastest at the start, when the lake is fullest. This is the brake.',
      },
    },
  ],
};

const breeding: Script = {
  minutes: 0.5,
  needs: ['mortality'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  steps: [
    {
      figure: panel('year'),
      controls: rateSliders('p', 'b'),
      values: { year: crowding.id, x0: 2, ...withRates({}) },
      say: {
        pt: 'Cada peixe que resta deixa $b$ crias, e uma fração $p$ dos pais sobrevive à desova.',
        en: 'Each fish that is left has $b$ young, and a fraction $p$ of the parents survives spawning.',
      },
      holds: ANY_RATES,
      note: {
        pt: 'A reprodução acontece toda de uma vez. É por isso que faz sentido contar de ano a ano, com uma sucessão.',
        en: 'Breeding happens all at once. That is why it makes sense to count year by year, with a sequence.',
      },
    },
    {
      values: withRates({ b: 6 }),
      say: {
        pt: 'A nova contagem é um **salto**: $$x_1=(p+b)\\times\\text{os que restam}$$',
        en: 'The new count is a **jump**: $$x_1=(p+b)\\times\\text{those left}$$',
      },
      holds: ANY_RATES,
      note: {
        pt: 'Aponta o salto, do fim da curva até ao ponto. Desafio: que valor de $b$ repõe os 2 mil peixes do início? Cerca de 6,3.',
        en: 'Point to the jump, from the end of the curve up to the dot. A challenge: what value of $b$ restores the 2 thousand fish we began with? About 6.3.',
      },
    },
  ],
};

const K = '\\htmlClass{tint-0}{(p+b)\\,e^{-\\mu_0}}';
const C = '\\htmlClass{tint-1}{\\frac m{\\mu_0}(1-e^{-\\mu_0})}';
const DECLINE = '$$N(t)=\\frac{e^{-\\mu_0t}\\,x_n}{1+\\frac m{\\mu_0}(1-e^{-\\mu_0t})\\,x_n}$$';
const NEXT_COUNT = `$$x_{n+1}=\\frac{${K}\\,x_n}{1+${C}\\,x_n}$$`;
const LAKE_RULE =
  '$$x_{n+1}=\\frac{\\htmlClass{tint-0}{k}\\,x_n}{1+\\htmlClass{tint-1}{c}\\,x_n}$$';

const wholeYear: Script = {
  minutes: 1,
  needs: ['mortality', 'breeding'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  steps: [
    {
      figure: <Years />,
      values: { year: crowding.id, x0: 0.8, starts: [], steps: 4, ...withRates({ b: 6 }) },
      moment: 0.99,
      say: {
        pt: `Passado um tempo $t$ do ano, restam ${DECLINE}`,
        en: `At a time $t$ into the year, there remain ${DECLINE}`,
      },
      holds: ANY_RATES,
      note: {
        pt: 'É a fórmula da curva das mortes. Não a deduzas: pede só que confirmem que, com $t=0$, dá $x_n$.',
        en: 'This is the formula of the curve of deaths. Do not derive it: just have them check that $t=0$ gives $x_n$.',
      },
    },
    {
      moment: 1,
      say: {
        pt: `A desova multiplica $N(1)$ por $p+b$: ${NEXT_COUNT}`,
        en: `Spawning multiplies $N(1)$ by $p+b$: ${NEXT_COUNT}`,
      },
      holds: ANY_RATES,
      note: {
        pt: 'Parece pior, mas as duas partes coloridas são só números: não dependem de $x_n$. Pergunta onde já viram esta forma.',
        en: 'It looks worse, but the two coloured parts are only numbers: they do not depend on $x_n$. Ask where they have seen this shape.',
      },
    },
    {
      moment: Infinity,
      say: {
        pt: `Dá um nome a cada cor, e aí está **a regra do lago**: ${LAKE_RULE}`,
        en: `Name each colour, and there is **the lake’s rule**: ${LAKE_RULE}`,
      },
      holds: ANY_RATES,
      note: {
        pt: 'A sucessão só guarda os pontos pretos, um por ano. Tudo o que se passa entre eles ficou dentro de $k$ e de $c$.',
        en: 'The sequence keeps only the black dots, one a year. All that happens between them has gone into $k$ and $c$.',
      },
    },
  ],
};

const kAndC: Script = {
  minutes: 1,
  needs: ['whole-year'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES, frame: 2.5 },
  steps: [
    {
      rule: <RatesToParameters />,
      figure: panel('series'),
      controls: rateSliders('mu0', 'm', 'p', 'b'),
      values: { year: crowding.id, x0: 0.2, starts: [2.4], steps: 20, ...withRates({ b: 6 }) },
      say: {
        pt: '$k$ diz quantos peixes cada um deixa **se houver espaço**. $c$ é a força do travão.',
        en: '$k$ says how many fish each one leaves **when there is room**. $c$ is the strength of the brake.',
      },
      holds: ANY_RATES,
      note: {
        pt: 'São as duas partes coloridas de há pouco. Lê-as: $e^{-\\mu_0}$ é a fração que sobreviveria ao ano sem falta de espaço.',
        en: 'These are the two coloured parts from just now. Read them: $e^{-\\mu_0}$ is the fraction that would survive the year without crowding.',
      },
    },
    {
      values: withRates({ b: 6, m: 5 }),
      say: {
        pt: 'Quanto mais aperto, maior é $c$ e menos o lago leva.',
        en: 'The more crowding, the larger $c$ and the fewer the lake holds.',
      },
      holds: ANY_RATES,
      note: {
        pt: 'Repara que $k$ não mexeu. A população é menor, mas continua lá.',
        en: 'Notice that $k$ has not moved. The population is smaller, but it is still there.',
      },
    },
    {
      values: withRates({ b: 0.8, m: 5 }),
      say: {
        pt: 'Menos crias: $k$ desce e o lago fica vazio.',
        en: 'Fewer young: $k$ falls and the lake empties.',
      },
      holds: forAny(RATES, (numbers) => numbers.k <= 1 && youngOf(numbers) < 6),
      note: {
        pt: 'Pergunta que cursor mexeria a poluição, e qual mexeria uma seca. A seguir vamos achar o ponto exato em que o lago se perde.',
        en: 'Ask which slider pollution would move, and which a drought. Next we find the exact point at which the lake is lost.',
      },
    },
  ],
};

export const meaning = { mortality, breeding, 'whole-year': wholeYear, 'k-and-c': kAndC };
