import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { release, rescue, roads } from './colonySteps';
import { lists, reserve, shrink } from './islandSteps';
import { debt, felling, hedges, patches, spare } from './patchSteps';

export default {
  opening: {
    pt: 'Uma estrada aqui, um campo ali, e a floresta vai ficando aos bocados. Quanta tem de sobrar para as aves ficarem? Vais contar aves, depois bosques, e por fim espécies.',
    en: 'A road here, a field there, and the forest is left in pieces. How much must remain for the birds to stay? You will count birds, then woods, and finally species.',
  },
  aims: [
    {
      pt: 'descobrir de quantos animais precisa uma colónia;',
      en: 'find how many animals a colony needs;',
    },
    {
      pt: 'calcular quanto habitat uma espécie pode perder;',
      en: 'work out how much habitat a species can lose;',
    },
    {
      pt: 'prever quantas espécies guarda uma ilha ou uma reserva.',
      en: 'predict how many species an island or a reserve keeps.',
    },
  ],
  steps: [release, rescue, roads, patches, spare, felling, debt, hedges, reserve, lists, shrink],
  closing,
  puzzle: {
    pt: 'Uma coruja põe meia dúzia de ovos, ou menos; uma rã põe centenas. Porque é que o mundo não está coberto de rãs?',
    en: 'An owl lays half a dozen eggs, or fewer; a frog lays hundreds. Why is the world not covered in frogs?',
  },
  summary: [
    {
      pt: 'Uma população pode ser [[allee-effect|pequena demais]] para crescer. Dividi-la pode extingui-la, sem lhe tirar espaço.',
      en: 'A population can be [[allee-effect|too small]] to grow. Splitting it can wipe it out, without taking any room from it.',
    },
    {
      pt: 'Uma [[metapopulation|metapopulação]] precisa de bosques vazios. Extingue-se com habitat ainda de pé, e por vezes [[extinction-debt|décadas depois]] do corte.',
      en: 'A [[metapopulation|metapopulation]] needs empty woods. It dies out with habitat still standing, sometimes [[extinction-debt|decades after]] the felling.',
    },
    {
      pt: 'Uma reserva guarda mais espécies se for grande e próxima de outras. Não há um número de hectares que sirva para todas: depende da espécie, e de como os bosques estão ligados.',
      en: 'A reserve keeps more species if it is large and near others. No one number of hectares suits them all: it depends on the species, and on how the woods are linked.',
    },
  ],
  teacher: {
    prerequisites: [
      {
        pt: 'Sinal de um produto, equações do primeiro grau e interseção de retas.',
        en: 'The sign of a product, linear equations and where two lines meet.',
      },
      {
        pt: 'A derivada como ritmo de mudança. Não é preciso resolver equações diferenciais.',
        en: 'The derivative as a rate of change. No differential equation has to be solved.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Com espaço e comida, qualquer população recupera.',
          en: 'Given room and food, any population recovers.',
        },
        reply: {
          pt: 'No modelo logístico, sim. Numa espécie que depende do grupo, pode haver um mínimo. Nem todas o têm.',
          en: 'In the logistic model, yes. A species that depends on its group may have a minimum. Not all do.',
        },
        step: 'release',
      },
      {
        belief: {
          pt: 'Um bosque onde a espécie não vive não lhe faz falta.',
          en: 'A species does not need a wood that it does not live in.',
        },
        reply: {
          pt: 'Está vazio hoje. É a colonização dos vazios que compensa as extinções nos outros.',
          en: 'It is empty today. Settling the empty woods is what makes up for extinctions in the others.',
        },
        step: 'spare',
      },
      {
        belief: {
          pt: 'O desenho mostra quais os bosques ocupados.',
          en: 'The drawing shows which woods are occupied.',
        },
        reply: {
          pt: 'Só mostra quantos. A equação não tem mapa nem acaso, e os valores são inventados.',
          en: 'It shows only how many. The equation has no map and no chance, and the values are invented.',
        },
        step: 'patches',
      },
      {
        belief: {
          pt: 'Se a espécie ainda lá está, o habitat chega.',
          en: 'If the species is still there, the habitat is enough.',
        },
        reply: {
          pt: 'Perto do limiar, a queda leva décadas. É preciso comparar as colonizações com as extinções.',
          en: 'Near the threshold, the fall takes decades. Colonisations must be compared with extinctions.',
        },
        step: 'debt',
      },
      {
        belief: { pt: 'Em equilíbrio, nada acontece.', en: 'At equilibrium, nothing happens.' },
        reply: {
          pt: 'As entradas igualam as saídas, como numa escola que tem todos os anos o mesmo número de alunos.',
          en: 'Gains equal losses, as in a school that has the same number of pupils every year.',
        },
        step: 'lists',
      },
    ],
    discussion: {
      pt: 'Há dinheiro para proteger mil hectares: uma reserva grande, ou dez pequenas? O que diz cada um dos três modelos, e o que deixa de fora? Pensem num incêndio, ou numa doença que viaje pelas sebes.',
      en: 'There is money to protect a thousand hectares: one large reserve, or ten small ones? What does each of the three models say, and what does it leave out? Think of a fire, or of a disease that travels along the hedges.',
    },
  },
} satisfies Lesson;
