import { Drawing } from '../../ui/drawings/Drawing';
import { panel, sliders } from '../figures/parts';
import { YearCycle } from '../figures/YearCycle';
import { FISH_AXES } from './lake';
import { ALWAYS, example, forAny } from './scope';
import { type Script, worded } from './script';

const ANY_HARVEST = forAny(['gamma', 'reveal']);

/** f(x) = 4x/(1 + x²), as the words of these slides have it. */
const FISH = { growth: 'maynard-smith-slatkin', a: 4, b: 1, p: 2 };

const hump: Script = {
  minutes: 1.5,
  needs: ['first-terms', 'cobweb'],
  subject: { pt: 'Modelo de Maynard Smith–Slatkin', en: 'The Maynard Smith–Slatkin model' },
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  formula: { tex: 'f(x)=\\frac{4x}{1+x^2}', holds: forAny(['x0', 'steps']) },
  steps: [
    {
      figure: panel('cobweb'),
      controls: sliders('x0'),
      values: { ...FISH, gamma: 0, x0: 1, tangent: '0' },
      moment: 0.5,
      say: { pt: 'Mil adultos deixam 2000 peixes.', en: 'A thousand adults leave 2000 fish.' },
      holds: example(),
      note: {
        pt: 'Só pusemos um quadrado no denominador, e o gráfico ganhou uma bossa. Continuamos a contar em milhares: $f(1)=2$.',
        en: 'We have only put a square in the denominator, and the graph has grown a hump. We still count in thousands: $f(1)=2$.',
      },
    },
    {
      values: { x0: 2 },
      say: {
        pt: 'Dois mil deixam só 1600: **são tantos que a comida não chega**.',
        en: 'Two thousand leave only 1600: **there are too many for the food**.',
      },
      holds: example(),
      note: {
        pt: 'Mais pais, menos filhos. Acontece quando todos comem um pouco e quase nenhum come o que precisa. Não insistas: é a pista para a aposta que aí vem.',
        en: 'More parents, fewer young. It happens when all eat a little and hardly any eat enough. Do not dwell on it: it is the clue to the coming bet.',
      },
    },
    {
      moment: Infinity,
      say: {
        pt: 'Deixado em paz, o lago fica com 1732 peixes: $\\sqrt3$ milhares.',
        en: 'Left alone, the lake settles at 1732 fish: $\\sqrt3$ thousand.',
      },
      holds: forAny(['x0'], ({ x0 }) => x0 > 0),
      note: {
        pt: 'De $f(x)=x$ vem $1+x^2=4$. Escreve 1732 no quadro: é o número a bater.',
        en: 'From $f(x)=x$ comes $1+x^2=4$. Write 1732 on the board: it is the number to beat.',
      },
    },
  ],
};

const boats: Script = {
  minutes: 1,
  needs: ['hump'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <YearCycle isFirstYear />,
      controls: sliders('gamma'),
      values: { ...FISH, gamma: 0 },
      say: {
        pt: 'Todos os anos se pesca uma fração $\\gamma$ dos peixes. Ficam $$h(x)=(1-\\gamma)\\,x$$',
        en: 'Every year a fraction $\\gamma$ of the fish is caught, leaving $$h(x)=(1-\\gamma)\\,x$$',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Cada peixe desenhado vale cem. A letra é um gama: com $\\gamma=0$ ninguém pesca.',
        en: 'Each fish drawn stands for a hundred. The letter is gamma: with $\\gamma=0$ nobody fishes.',
      },
    },
    {
      values: { gamma: 0.25 },
      say: ({ numbers: { gamma } }) =>
        worded(({ t, n, tex }) =>
          t({
            pt: `Com $\\gamma=${tex(gamma)}$, pescamos ${n(100 * gamma)}%.`,
            en: `With $\\gamma=${tex(gamma)}$, we catch ${n(100 * gamma)}%.`,
          }),
        ),
      holds: ANY_HARVEST,
      note: {
        pt: 'Um em cada quatro. Este é o primeiro ano de pesca: dos 1732 ficam 1299.',
        en: 'One in four. This is the first year of fishing: 1299 of the 1732 are left.',
      },
    },
    {
      say: {
        pt: 'Os que escapam reproduzem-se. O ano tem **dois tempos**: $h$, depois $f$.',
        en: 'Those that escape breed. The year has **two parts**: $h$, then $f$.',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Percorre o ciclo com a mão: pesca, reprodução, pesca, reprodução. Um biólogo vem contar os peixes todos os anos, logo a seguir à reprodução.',
        en: 'Trace the cycle with your hand: fishing, breeding, fishing, breeding. A biologist comes to count the fish each year, just after they breed.',
      },
    },
  ],
};

const moreFishing: Script = {
  minutes: 2.5,
  needs: ['hump', 'harvest'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  onPaper: { gamma: 0.5 },
  steps: [
    {
      figure: panel('counts'),
      controls: sliders('gamma'),
      values: { ...FISH, gamma: 0, reveal: 'none' },
      ask: {
        text: {
          pt: 'Eram 1732. Pescamos metade, todos os anos. Quantos passa a haver após a reprodução?',
          en: 'There were 1732. We catch half, every year. How many will there be after breeding?',
        },
        options: [
          { pt: 'Mais do que antes', en: 'More than before' },
          { pt: 'Cerca de metade', en: 'About half as many' },
          { pt: 'Nenhum: extinguem-se', en: 'None: they die out' },
        ],
        answer: 0,
        holds: forAny(['reveal']),
      },
      note: {
        pt: 'É a aposta principal. Dá um minuto para discutirem a pares e conta os braços no ar (tecla V). Só depois avança.',
        en: 'This is the big bet. Give them a minute to argue in pairs, and count the hands (key V). Only then go on.',
      },
    },
    {
      values: { gamma: 0.5 },
      say: {
        pt: 'Se pescarmos metade, contamos **2000** peixes!',
        en: 'If we catch half, we count **2000** fish!',
      },
      holds: example(),
      note: {
        pt: 'Deixa-os ver o ponto subir. Quem duvidar pode verificar: de 2000 ficam 1000, e $f(1)=2$.',
        en: 'Let them watch the dot rise. Doubters can check: 1000 of the 2000 are left, and $f(1)=2$.',
      },
    },
    {
      values: { gamma: 0.8, reveal: 'count' },
      say: {
        pt: 'Mas há um precipício: a partir de $\\gamma=0{,}75$, o lago **esvazia-se**.',
        en: 'But there is a cliff: from $\\gamma=0.75$ on, the lake **empties**.',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Cada peixe deixa no máximo 4; se só escapa um quarto, não há como repor. Volta a 0,65: ainda se contam mais do que sem pesca, a um passo do colapso.',
        en: 'Each fish leaves 4 at most; if only a quarter escape, they cannot be replaced. Go back to 0.65: the count is still above the unfished one, a step from collapse.',
      },
    },
  ],
};

const twoCounts: Script = {
  minutes: 1.5,
  needs: ['harvest', 'more-fishing'],
  titleHolds: ALWAYS,
  steps: [
    {
      figure: <YearCycle />,
      controls: sliders('gamma'),
      values: { ...FISH, gamma: 0.5 },
      say: {
        pt: 'Contando após a reprodução: $$(f\\circ h)(x)=\\frac{4(1-\\gamma)x}{1+(1-\\gamma)^2x^2}$$',
        en: 'Counted after breeding: $$(f\\circ h)(x)=\\frac{4(1-\\gamma)x}{1+(1-\\gamma)^2x^2}$$',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Agora o lago já estabilizou. O nosso biólogo está à esquerda: de uma visita à seguinte, há pesca e depois reprodução: $x_{n+1}=f(h(x_n))$.',
        en: 'The lake has now settled. Our biologist stands on the left: from one visit to the next there is fishing, then breeding: $x_{n+1}=f(h(x_n))$.',
      },
    },
    {
      say: {
        pt: 'Contando após a captura: $$(h\\circ f)(y)=\\frac{4(1-\\gamma)y}{1+y^2}$$',
        en: 'Counted after the harvest: $$(h\\circ f)(y)=\\frac{4(1-\\gamma)y}{1+y^2}$$',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Uma colega vem meio ano depois e encontra só 1000. As mesmas funções, compostas pela outra ordem. Qual dos dois tem razão? Ambos.',
        en: 'A colleague comes half a year later and finds only 1000. The same functions, composed in the other order. Which of them is right? Both.',
      },
    },
    {
      say: {
        pt: '**Um só lago**, em milhares: $$y^*=\\sqrt{3-4\\gamma},\\quad x^*=\\frac{y^*}{1-\\gamma}$$',
        en: '**One lake**, in thousands: $$y^*=\\sqrt{3-4\\gamma},\\quad x^*=\\frac{y^*}{1-\\gamma}$$',
      },
      holds: forAny(['gamma', 'reveal'], ({ gamma }) => gamma <= 0.75),
      note: {
        pt: 'São os dois equilíbrios: saem de $(h\\circ f)(y)=y$, e valem para $\\gamma<0{,}75$. Com $\\gamma=0{,}5$ dá 1 e 2. Arrasta o cursor: metade da turma vigia uma contagem, metade a outra.',
        en: 'These are the two equilibria: they come from $(h\\circ f)(y)=y$, and hold for $\\gamma<0.75$. With $\\gamma=0.5$ it gives 1 and 2. Drag the slider: half the class watches one count, half the other.',
      },
    },
  ],
};

const hydra: Script = {
  minutes: 1.5,
  needs: ['two-counts'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  steps: [
    {
      rule: <Drawing name="hydra" />,
      figure: panel('counts'),
      controls: sliders('gamma'),
      values: { ...FISH, gamma: 0.4, reveal: 'count' },
      say: {
        pt: 'Por cada cabeça que Hércules cortava à Hidra, nasciam duas. Aqui, **pescamos mais e contamos mais**.',
        en: 'For each head Hercules cut from the Hydra, two grew. Here, **we fish more and count more**.',
      },
      holds: forAny(['gamma', 'reveal'], ({ gamma }) => gamma <= 0.5),
      note: {
        pt: 'Daí o nome, dado por Peter Abrams e Hiroyuki Matsuda. O desenho é a hidra de água doce, que também se regenera quando a cortam. Na faixa sombreada, a contagem sobe com a pesca. Parece que a pesca cria peixe.',
        en: 'Hence the name, which Peter Abrams and Hiroyuki Matsuda gave it. The drawing is the freshwater hydra, which also grows back when cut. In the shaded band, the count rises with fishing. It looks as if fishing made fish.',
      },
    },
    {
      values: { reveal: 'both' },
      say: {
        pt: 'Mas a outra contagem desce sempre.',
        en: 'But the other count always falls.',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'Os dois biólogos mandariam ao governo relatórios opostos sobre o mesmo lago.',
        en: 'The two biologists would send the government opposite reports on the same lake.',
      },
    },
    {
      values: { reveal: 'mean' },
      say: {
        pt: 'E, neste lago, **a média também**. O paradoxo está no momento em que se conta.',
        en: 'And in this lake **so does the mean**. The paradox lies in when we count.',
      },
      holds: ANY_HARVEST,
      note: {
        pt: 'É a média das duas contagens. Com outras funções e outros valores, até a média pode subir.',
        en: 'It is the mean of the two counts. With other functions and values, even the mean can rise.',
      },
    },
    {
      say: {
        pt: '**Liz e Hilker** propuseram uma explicação assim em 2014.',
        en: '**Liz and Hilker** proposed an explanation like this in 2014.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Eduardo Liz e Frank Hilker usaram outra curva com bossa, a de Ricker. Ainda se faz matemática nova com sucessões.',
        en: 'Eduardo Liz and Frank Hilker used another humped curve, Ricker’s. New mathematics is still made with sequences.',
      },
    },
  ],
};

const sawTooth: Script = {
  minutes: 1,
  needs: ['hump', 'hydra'],
  titleHolds: ALWAYS,
  adapt: { axes: FISH_AXES },
  steps: [
    {
      figure: panel('sawtooth'),
      controls: sliders('gamma'),
      values: { ...FISH, gamma: 0.1, reveal: 'mean' },
      say: {
        pt: 'A pesca faz descer, a reprodução faz subir: uma **serra**.',
        en: 'Fishing takes it down, breeding takes it up: a **saw**.',
      },
      holds: forAny(['gamma', 'reveal'], ({ gamma }) => gamma > 0 && gamma < 1),
      note: {
        pt: 'Voltámos a ter o tempo na horizontal. A pesca começa no ano 0. Com pouca pesca, os dentes são pequenos.',
        en: 'Time runs across again. Fishing starts in year 0. With little fishing, the teeth are small.',
      },
    },
    {
      values: { gamma: 0.5 },
      say: {
        pt: 'Mais pesca, dentes maiores. Os que ficam têm mais comida e deixam mais crias.',
        en: 'More fishing, bigger teeth. Those left have more food, and leave more young.',
      },
      holds: forAny(['gamma', 'reveal'], ({ gamma }) => gamma > 0.1 && gamma <= 0.6),
      note: {
        pt: 'Lembra a bossa: o lago estava cheio demais, e a pesca levou-o ao número de adultos que deixa mais crias.',
        en: 'Recall the hump: the lake was overcrowded, and fishing has brought it to the number of adults that leaves most young.',
      },
    },
    {
      say: {
        pt: 'Os picos sobem um pouco. **Os vales descem muito.**',
        en: 'The peaks rise a little. **The troughs fall a lot.**',
      },
      holds: forAny(['gamma', 'reveal'], ({ gamma }) => gamma > 0.1 && gamma < 2 / 3),
      note: {
        pt: 'Os picos ganham 268 peixes; os vales perdem 732. Quem só olha para os picos vê uma hidra. Pergunta o que isto significa para quem quer acabar com uma praga.',
        en: 'The peaks gain 268 fish; the troughs lose 732. Look only at the peaks and you see a hydra. Ask what this means for someone trying to get rid of a pest.',
      },
    },
  ],
};

export const harvest = {
  hump,
  harvest: boats,
  'more-fishing': moreFishing,
  'two-counts': twoCounts,
  hydra,
  'saw-tooth': sawTooth,
};
