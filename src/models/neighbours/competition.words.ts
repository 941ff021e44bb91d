import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  x: { pt: 'carpas', en: 'carp' },
  y: { pt: 'trutas', en: 'trout' },
  a12: { pt: 'efeito nas carpas', en: 'effect on the carp' },
  a21: { pt: 'efeito nas trutas', en: 'effect on the trout' },
  K1: { pt: 'capacidade para carpas', en: 'capacity for carp' },
  K2: { pt: 'capacidade para trutas', en: 'capacity for trout' },
  r1: { pt: 'crescimento das carpas', en: 'growth rate of the carp' },
  r2: { pt: 'crescimento das trutas', en: 'growth rate of the trout' },
  x0: { pt: 'carpas no início', en: 'carp at the start' },
  y0: { pt: 'trutas no início', en: 'trout at the start' },
  years: { pt: 'anos', en: 'years' },
  carpWin: { pt: 'Ganham as carpas', en: 'The carp win' },
  troutWin: { pt: 'Ganham as trutas', en: 'The trout win' },
  headStart: { pt: 'Ganha quem parte à frente', en: 'A head start wins' },
  slowWins: { pt: 'Ganham as mais lentas', en: 'The slower species wins' },
  helping: { pt: 'Mutualismo: as duas lucram', en: 'Mutualism: both gain' },
  runaway: { pt: 'Ajuda sem limite', en: 'Help without limit' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'G. F. Gause',
  title: 'The Struggle for Existence',
  language: 'en',
  year: 1934,
  publication: { pt: 'Williams & Wilkins, Baltimore', en: 'Williams & Wilkins, Baltimore' },
};

export const article: Article = {
  story: [
    {
      pt: 'Carpas e trutas vivem no mesmo lago. Não se comem umas às outras, mas procuram em parte a mesma comida. Sozinhas, as carpas chegariam a $K_1$, e as trutas a $K_2$. Juntas, cada truta pesa às carpas tanto como $a_{12}$ carpas, e cada carpa pesa às trutas tanto como $a_{21}$ trutas.',
      en: 'Carp and trout live in one lake. Neither eats the other, but they look for some of the same food. Alone, the carp would reach $K_1$, and the trout $K_2$. Together, each trout weighs on the carp as much as $a_{12}$ carp would, and each carp weighs on the trout as much as $a_{21}$ trout.',
    },
    {
      pt: 'Cada espécie tem uma reta no [[phase-plane|plano de fase]], a sua [[nullcline|isóclina]]: cresce do lado da origem e diminui do outro. Há **quatro desfechos**: ganham as carpas, ganham as trutas, coexistem, ou decide o ponto de partida. Coexistem quando cada uma, sendo rara, ainda consegue crescer no lago cheio da outra.',
      en: 'Each species has a line in the [[phase-plane|phase plane]], its [[nullcline|nullcline]]: it grows on the side of the origin and falls on the other. There are **four outcomes**: the carp win, the trout win, they coexist, or the start decides. They coexist when each, while rare, can still grow in a lake full of the other.',
    },
    {
      pt: 'Um efeito negativo é uma ajuda. Com os dois negativos há **mutualismo**, como entre abelhas e flores, e cada espécie passa a sua própria capacidade.',
      en: 'A negative effect is a help. With both negative there is **mutualism**, as between bees and flowers, and each species goes beyond its own capacity.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Arrasta as pontas das duas retas até obteres cada um dos quatro desfechos. Em quais é que elas se cruzam?',
        en: 'Drag the ends of the two lines until you have had each of the four outcomes. In which do the lines cross?',
      },
      values: {},
    },
    {
      text: {
        pt: 'As carpas estão a perder. Em «Mais valores», fá-las crescer mais depressa, ou começa com mais. Consegues salvá-las?',
        en: 'The carp are losing. Under “More values”, make them grow faster, or start with more. Can you save them?',
      },
      values: { a12: 1.6, tmax: 60 },
    },
    {
      text: {
        pt: 'Clica em vários pontos do plano de fase. Onde passa a fronteira entre as duas vitórias? Muda de sítio com $r_1$?',
        en: 'Click on several points of the phase plane. Where is the border between the two victories? Does it move with $r_1$?',
      },
      values: { a12: 1.8, a21: 1.3 },
    },
    {
      text: {
        pt: 'Desce $a_{21}$ devagar até −1. O que acontece ao cruzamento das retas? O que falta a este modelo?',
        en: 'Lower $a_{21}$ slowly to −1. What happens to the point where the lines cross? What does this model lack?',
      },
      values: { a12: -1, a21: -0.2 },
    },
  ],
  mathematics: [
    {
      pt: 'Fora dos eixos, as isóclinas são as retas $x+a_{12}y=K_1$ e $y+a_{21}x=K_2$. Além da origem e de cada espécie sozinha na sua capacidade, há o equilíbrio $$x^*=\\frac{K_1-a_{12}K_2}{1-a_{12}a_{21}},\\quad y^*=\\frac{K_2-a_{21}K_1}{1-a_{12}a_{21}},$$ se os dois valores forem positivos. Aí, o traço da matriz jacobiana é negativo e o determinante tem o sinal de $1-a_{12}a_{21}$: o equilíbrio é estável se $a_{12}a_{21}<1$, e é uma sela se $a_{12}a_{21}>1$.',
      en: 'Off the axes, the nullclines are the lines $x+a_{12}y=K_1$ and $y+a_{21}x=K_2$. Besides the origin, and each species alone at its capacity, there is the equilibrium $$x^*=\\frac{K_1-a_{12}K_2}{1-a_{12}a_{21}},\\quad y^*=\\frac{K_2-a_{21}K_1}{1-a_{12}a_{21}},$$ if both values are positive. There the trace of the Jacobian is negative and its determinant has the sign of $1-a_{12}a_{21}$: the equilibrium is stable if $a_{12}a_{21}<1$, and a saddle if $a_{12}a_{21}>1$.',
    },
    {
      pt: 'Quando são raras e $y=K_2$, as carpas crescem à taxa $r_1(1-a_{12}K_2/K_1)$: **invadem** se $a_{12}<K_1/K_2$. As trutas invadem se $a_{21}<K_2/K_1$. Os dois testes dão os quatro desfechos, e nenhum depende de $r_1$ ou de $r_2$. Quando nenhuma invade, as órbitas que vão dar à sela separam as duas vitórias, e essa fronteira já depende de $r_1/r_2$.',
      en: 'When they are rare and $y=K_2$, the carp grow at the rate $r_1(1-a_{12}K_2/K_1)$: they **invade** if $a_{12}<K_1/K_2$. The trout invade if $a_{21}<K_2/K_1$. The two tests give the four outcomes, and neither depends on $r_1$ or $r_2$. When neither invades, the orbits that run into the saddle divide the two victories, and that border does depend on $r_1/r_2$.',
    },
    {
      pt: 'Nunca há ciclos: dividido por $xy$, o campo tem divergência negativa (critério de Dulac). Com os dois efeitos negativos e $a_{12}a_{21}\\ge 1$, as retas não se cruzam no primeiro quadrante, e as populações crescem sem limite; se $a_{12}a_{21}>1$, em tempo finito. É uma falha do modelo: uma ajuda real satura.',
      en: 'There are never cycles: divided by $xy$, the field has negative divergence (Dulac’s criterion). With both effects negative and $a_{12}a_{21}\\ge 1$, the lines do not cross in the first quadrant, and the populations grow without limit; if $a_{12}a_{21}>1$, in a finite time. That is a fault of the model: real help levels off.',
    },
  ],
  sourceNotes: [
    {
      pt: 'As equações vêm de V. Volterra (1926) e de A. J. Lotka (1932). Gause escreveu-as nesta forma e pô-las à prova com leveduras e paramécias. O lago, os peixes e os valores são nossos.',
      en: 'The equations come from V. Volterra (1926) and A. J. Lotka (1932). Gause wrote them in this form and tested them on yeasts and paramecia. The lake, the fish and the values are ours.',
    },
  ],
};
