import { islandBalance } from '../../../engine/flows/habitats';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Step } from '../../lesson';

export const SPECIES: Text = { pt: 'espécies', en: 'species' };

const RESERVE = { I: 6, E: 2, P: 100 };
const { I, E, P } = RESERVE;
const { species, turnover } = islandBalance(RESERVE);
const VALUES = { ...RESERVE, others: '0' };

export const reserve: Step = {
  id: 'reserve',
  title: { pt: 'Uma ilha de árvores', en: 'An island of trees' },
  change: {
    pt: 'Agora $x$ conta as espécies de aves de uma reserva.',
    en: 'Now $x$ counts the bird species in a reserve.',
  },
  say: [
    {
      pt: pt`Uma reserva rodeada de campos é como uma ilha. As aves vêm de uma serra com ${P} espécies. Por ano, chegam $${I}\\,(1 - x/${P})$ espécies que a reserva não tinha, e extinguem-se lá $${E}\\,x/${P}$.`,
      en: en`A reserve among fields is like an island. Its birds come from hills with ${P} species. Each year, $${I}\\,(1 - x/${P})$ species arrive that the reserve lacked, and $${E}\\,x/${P}$ die out there.`,
    },
  ],
  scene: { model: 'islands', values: VALUES, isHidden: true, panels: ['arrivals'] },
  question: {
    kind: 'number',
    prompt: {
      pt: 'Em quantas espécies estabiliza a reserva?',
      en: 'At how many species does the reserve settle?',
    },
    unit: SPECIES,
    answer: species,
    tolerance: 0.5,
    slips: [
      {
        value: P - species,
        why: { pt: 'Essas são as que lhe faltam.', en: 'Those are the ones that it lacks.' },
      },
      {
        value: P,
        why: {
          pt: 'Com todas, não chegava nenhuma nova, e continuava a haver extinções.',
          en: 'With all of them, no new one could arrive, and extinctions would go on.',
        },
      },
    ],
    hint: { pt: 'Iguala as chegadas às extinções.', en: 'Set arrivals equal to extinctions.' },
    explanation: [
      {
        pt: pt`Com mais espécies, há menos novidades e mais extinções. As duas retas cruzam-se quando $${I} = ${I + E}\\,x/${P}$, ou seja, em $x = ${species}$. É a teoria das ilhas de MacArthur e Wilson.`,
        en: en`With more species, there are fewer newcomers and more extinctions. The two lines cross when $${I} = ${I + E}\\,x/${P}$, that is, at $x = ${species}$. This is MacArthur and Wilson’s theory of islands.`,
      },
    ],
  },
};

const YEARS = 20;

export const lists: Step = {
  id: 'lists',
  title: { pt: 'Duas listas', en: 'Two lists' },
  say: [
    {
      pt: pt`Com a reserva em equilíbrio, uma bióloga faz a lista das suas espécies. Volta ${YEARS} anos depois, e faz outra.`,
      en: en`With the reserve at equilibrium, a biologist lists its species. She returns ${YEARS} years later, and makes another list.`,
    },
  ],
  scene: { model: 'islands', values: VALUES, panels: ['arrivals'] },
  paper: { scene: {} },
  question: {
    kind: 'choice',
    prompt: { pt: 'Como deve ser a segunda lista?', en: 'What should the second list be like?' },
    right: { pt: 'Do mesmo tamanho, com alguns nomes novos', en: 'As long, with some new names' },
    wrong: [
      {
        label: {
          pt: 'Do mesmo tamanho, e com os mesmos nomes',
          en: 'As long, with the same names',
        },
        why: {
          pt: 'No equilíbrio, as chegadas e as extinções são iguais. Mas são zero?',
          en: 'At equilibrium, arrivals and extinctions are equal. But are they zero?',
        },
      },
      {
        label: {
          pt: 'Mais comprida, com os nomes antigos e outros',
          en: 'Longer, with the old names and more',
        },
        why: {
          pt: 'Chegam espécies novas, mas perdem-se outras tantas.',
          en: 'New species arrive, but as many are lost.',
        },
      },
    ],
    hint: { pt: 'A que altura se cruzam as retas?', en: 'At what height do the lines cross?' },
    explanation: [
      {
        pt: pt`No equilíbrio há, em média, ${turnover} chegadas e ${turnover} extinções por ano: ${turnover * YEARS} de cada em ${YEARS} anos. O número fica, e as espécies [[species-turnover|vão mudando]]. Uma reserva sozinha não garante nenhuma delas.`,
        en: en`At equilibrium there are, on average, ${turnover} arrivals and ${turnover} extinctions a year: ${turnover * YEARS} of each in ${YEARS} years. The number holds while the species [[species-turnover|keep changing]]. One reserve alone guarantees none of them.`,
      },
    ],
  },
};

export const shrink: Step = {
  id: 'shrink',
  title: { pt: 'Mais pequena e mais só', en: 'Smaller and lonelier' },
  draw(pick) {
    const now = pick([
      { I: 4, E: 6, P },
      { I: 2, E: 8, P },
      { I: 3, E: 7, P },
      { I: 4, E: 4, P },
    ]);
    const left = islandBalance(now).species;
    return {
      say: [
        {
          pt: pt`Corta-se parte da reserva, e os bosques que a ligavam à serra. As populações, mais pequenas, extinguem-se mais: $${now.E}\\,x/${P}$ por ano. E as chegadas descem para $${now.I}\\,(1 - x/${P})$.`,
          en: en`Part of the reserve is felled, and so are the woods that linked it to the hills. Its smaller populations die out more often: $${now.E}\\,x/${P}$ a year. And arrivals drop to $${now.I}\\,(1 - x/${P})$.`,
        },
      ],
      scene: {
        model: 'islands',
        values: { ...VALUES, ...now, x0: species, tmax: 50 },
        isHidden: true,
        panels: ['arrivals', 'series'],
        controls: ['I', 'E'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Com quantas espécies acaba por ficar?',
          en: 'How many species does it end up with?',
        },
        unit: SPECIES,
        answer: left,
        tolerance: 0.5,
        slips: [
          {
            value: species,
            why: {
              pt: 'Essas são as que tinha. Agora perde mais do que ganha.',
              en: 'That is what it had. It now loses more than it gains.',
            },
          },
        ],
        hint: { pt: 'Onde se cruzam as novas retas?', en: 'Where do the new lines cross?' },
        explanation: [
          {
            pt: pt`De $${now.I} = ${now.I + now.E}\\,x/${P}$ vem $x = ${left}$. Perde ${species - left} espécies ao longo de décadas, sem que se corte mais uma árvore. Uma reserva grande e próxima de outras guarda mais espécies do que uma pequena e isolada.`,
            en: en`From $${now.I} = ${now.I + now.E}\\,x/${P}$, $x = ${left}$. It loses ${species - left} species over decades, with not one more tree felled. A large reserve near others keeps more species than a small, isolated one.`,
          },
        ],
      },
    };
  },
};
