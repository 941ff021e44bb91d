import { islandBalance, patchBalance } from '../../../engine/flows/habitats';
import { both, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { SPECIES } from './islandSteps';

const herd: Step = {
  id: 'herd',
  title: { pt: 'A manada de bisontes', en: 'The bison herd' },
  draw(pick) {
    const [A, K] = [pick([30, 40, 60, 25]), pick([200, 150, 250])];
    const rule = both`$$x' = ${0.1}\\,x\\left(1 - \\frac{x}{${K}}\\right)\\left(\\frac{x}{${A}} - 1\\right)$$`;
    return {
      say: [
        {
          pt: pt`Uma manada de $x$ bisontes muda ao ritmo ${rule} Está no seu equilíbrio estável, quando chega um inverno muito duro.`,
          en: en`A herd of $x$ bison changes at the rate ${rule} It is at its stable equilibrium when a very hard winter comes.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantos bisontes pode perder, no máximo, e ainda voltar a crescer?',
          en: 'What is the most bison that it can lose and still grow back?',
        },
        unit: { pt: 'bisontes', en: 'bison' },
        answer: K - A - 1,
        tolerance: 0.1,
        slips: [
          {
            value: K - A,
            why: {
              pt: 'Assim fica mesmo no ponto sem retorno, e não cresce.',
              en: 'That leaves it right on the tipping point, where it does not grow.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Tem ${K}, e só cresce acima de ${A}. Têm de sobrar ${A + 1}: pode perder ${K - A - 1}.`,
            en: en`It has ${K}, and grows only above ${A}. So ${A + 1} must be left: it can lose ${K - A - 1}.`,
          },
        ],
      },
    };
  },
};

const ponds: Step = {
  id: 'ponds',
  title: { pt: 'Os charcos dos tritões', en: 'The newts’ ponds' },
  draw(pick) {
    const [all, c, m] = [pick([200, 80, 120]), pick([0.4, 0.8]), pick([0.1, 0.3])];
    const answer = Math.round(all * patchBalance({ c, m, D: 0 }).occupied);
    const rule = both`$$x' = ${c}\\,x\\,(1 - D - x) - ${m}\\,x$$`;
    return {
      say: [
        {
          pt: pt`Numa planície há ${all} charcos. Se uma fração $D$ for drenada, a fração $x$ que tem tritões muda ao ritmo ${rule}`,
          en: en`A plain has ${all} ponds. If a fraction $D$ is drained, the fraction $x$ with newts changes at the rate ${rule}`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é o menor número de charcos drenados que extingue os tritões?',
          en: 'What is the fewest ponds drained that wipes out the newts?',
        },
        unit: { pt: 'charcos', en: 'ponds' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: all - answer,
            why: {
              pt: 'Esses são os que ainda têm água.',
              en: 'Those are the ones still holding water.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`O equilíbrio $x = 1 - D - ${m}/${c}$ chega a zero em $D = ${1 - m / c}$: são ${answer} charcos.`,
            en: en`The equilibrium $x = 1 - D - ${m}/${c}$ reaches zero at $D = ${1 - m / c}$: that is ${answer} ponds.`,
          },
        ],
      },
    };
  },
};

const volcano: Step = {
  id: 'volcano',
  title: { pt: 'Depois do vulcão', en: 'After the volcano' },
  draw(pick) {
    const P = pick([240, 120, 360]);
    const [I, E] = pick([
      [3, 9],
      [4, 2],
      [5, 7],
      [2, 6],
    ]);
    const answer = islandBalance({ I, E, P }).species;
    return {
      say: [
        {
          pt: pt`Uma erupção deixa uma ilha sem plantas. Na costa vizinha há ${P} espécies. Com $x$ espécies na ilha, chegam por ano $${I}\\,(1 - x/${P})$ novas, e extinguem-se $${E}\\,x/${P}$.`,
          en: en`An eruption leaves an island with no plants. The nearby coast has ${P} species. With $x$ species on the island, $${I}\\,(1 - x/${P})$ new ones arrive each year, and $${E}\\,x/${P}$ die out.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas espécies terá a ilha, a longo prazo?',
          en: 'How many species will the island have in the long run?',
        },
        unit: SPECIES,
        answer,
        tolerance: 0.5,
        explanation: [
          {
            pt: pt`As chegadas igualam as extinções quando $${I} = ${I + E}\\,x/${P}$, ou seja, em $x = ${answer}$.`,
            en: en`Arrivals equal extinctions when $${I} = ${I + E}\\,x/${P}$, that is, at $x = ${answer}$.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [herd, ponds, volcano];
