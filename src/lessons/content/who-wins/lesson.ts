import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { between, full, headStart, newcomers } from './exclusionSteps';
import { anyLake, quarrel, release } from './quarrelSteps';
import { even, rare, shares } from './sharingSteps';

export default {
  opening: {
    pt: 'Duas espécies querem a mesma comida. Ganha a mais rápida, a que chega primeiro, ou há lugar para as duas? Com duas retas, vais saber a resposta antes de soltar os peixes.',
    en: 'Two species want the same food. Does the faster win, or the first to arrive, or is there room for both? With two straight lines, you will know the answer before the fish are released.',
  },
  aims: [
    {
      pt: 'ler em duas retas que espécie aumenta e qual diminui;',
      en: 'read from two lines which species is rising and which is falling;',
    },
    {
      pt: 'prever o desfecho de uma competição com o teste da invasão;',
      en: 'predict the outcome of a competition with the test of invasion;',
    },
    {
      pt: 'calcular o equilíbrio de duas espécies que coexistem.',
      en: 'work out the equilibrium of two species that coexist.',
    },
  ],
  steps: [newcomers, full, between, headStart, rare, even, shares, quarrel, release, anyLake],
  closing,
  puzzle: {
    pt: 'Uma ave vive em cem bosques, e ninguém a caça. Quantos se podem cortar sem que ela desapareça?',
    en: 'A bird lives in a hundred woods, and nobody hunts it. How many can be felled before it vanishes?',
  },
  summary: [
    {
      pt: 'Cada espécie aumenta abaixo da sua reta, a [[nullcline|isóclina]], e diminui acima dela. Onde as duas se cruzam há um equilíbrio.',
      en: 'Each species rises below its own line, its [[nullcline|nullcline]], and falls above it. Where the two cross there is an equilibrium.',
    },
    {
      pt: 'O teste da [[invasion|invasão]] dá o desfecho. Se só uma espécie invade, ganha essa. Se invadem as duas, coexistem. Se nenhuma invade, decide o ponto de partida.',
      en: 'The test of [[invasion|invasion]] gives the outcome. If only one species can invade, it wins. If both can, they coexist. If neither can, the start decides.',
    },
    {
      pt: 'Multiplicar-se depressa não muda o teste. O que deixa dois rivais viver juntos é terem [[niche|nichos]] diferentes.',
      en: 'Multiplying fast does not change the test. What lets two rivals live together is having different [[niche|niches]].',
    },
  ],
  teacher: {
    prerequisites: [
      {
        pt: 'A equação de uma reta, e sistemas de duas equações do primeiro grau.',
        en: 'The equation of a line, and pairs of linear equations.',
      },
      {
        pt: 'O sinal da derivada. Ajuda conhecer a capacidade do meio e o plano de fase.',
        en: 'The sign of a derivative. It helps to know carrying capacity and the phase plane.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Ganha a espécie que se reproduz mais depressa.',
          en: 'The species that breeds faster wins.',
        },
        reply: {
          pt: 'A taxa de crescimento multiplica o parêntese, mas não lhe muda o sinal. Só pesa no vencedor quando nenhuma espécie invade, porque desloca a fronteira.',
          en: 'The growth rate multiplies the bracket but does not change its sign. It bears on the winner only when neither species can invade, by moving the border.',
        },
        step: 'head-start',
      },
      {
        belief: {
          pt: 'A isóclina é o caminho que as populações seguem.',
          en: 'A nullcline is the path that the populations follow.',
        },
        reply: {
          pt: 'É só onde uma espécie não varia. A outra continua a variar, e a órbita atravessa a reta na vertical ou na horizontal.',
          en: 'It is only where one species stands still. The other goes on changing, and the orbit crosses the line vertically or horizontally.',
        },
        step: 'between',
      },
      {
        belief: {
          pt: 'Se as retas se cruzam, as espécies coexistem.',
          en: 'If the lines cross, the species coexist.',
        },
        reply: {
          pt: 'O cruzamento é um equilíbrio, mas pode repelir. Convém comparar os dois lagos e ver que reta fica por fora em cada eixo.',
          en: 'The crossing is an equilibrium, but it may repel. It helps to compare the two lakes and see which line is outermost on each axis.',
        },
        step: 'quarrel',
      },
      {
        belief: {
          pt: 'Ganha a espécie com maior capacidade, ou com maior efeito na outra.',
          en: 'The species with the larger capacity wins, or the one with the larger effect.',
        },
        reply: {
          pt: 'Nenhum número decide sozinho. Compara-se o efeito vezes a capacidade do rival com a capacidade da própria espécie.',
          en: 'No number decides alone. The effect times the rival’s capacity is compared with the species’ own capacity.',
        },
        step: 'any-lake',
      },
    ],
    discussion: {
      pt: 'Num lago vivem dezenas de espécies de algas, e todas precisam da mesma luz e de poucos nutrientes. Porque é que uma não elimina as outras? O que supõe o modelo que um lago real não cumpre?',
      en: 'Dozens of species of algae live in one lake, and all need the same light and the same few nutrients. Why does one not drive out the rest? What does the model assume that a real lake does not obey?',
    },
  },
} satisfies Lesson;
