import { digits, en, pt } from '../../../language/tags';
import holling from '../../../models/predators/holling2';
import type { Step } from '../../lesson';
import { cycleOf, figure } from './sea';

export const full: Step = {
  id: 'full',
  title: { pt: 'Predadores saciados', en: 'Predators that get full' },
  change: {
    pt: 'Um modelo mais realista, sem pesca: o mar só sustenta presas até $x = 1$, e um predador saciado não come mais.',
    en: 'A more lifelike model, with no fishing: the sea can only feed prey up to $x = 1$, and a full predator eats no more.',
  },
  say: [
    {
      pt: 'Até aqui, cada ponto de partida tinha a sua volta. Compara agora dois mares iguais: um parte de muito perto do equilíbrio, e o outro de muito longe.',
      en: 'So far, each start had its own loop. Now compare two identical seas: one starts close to the equilibrium, and the other far from it.',
    },
  ],
  scene: {
    model: 'holling2',
    values: { starts: [0.18, 0.9], tmax: 200 },
    panels: [figure('PlaneWithCycle')],
    isHidden: true,
    after: { playTo: 200 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Muito tempo depois, como estão os dois mares?',
      en: 'Much later, how do the two seas compare?',
    },
    options: [
      { pt: 'Um oscila pouco e o outro muito', en: 'One swings a little and the other a lot' },
      { pt: 'Oscilam os dois o mesmo', en: 'Both swing by the same amount' },
      { pt: 'Estão os dois no equilíbrio', en: 'Both are at the equilibrium' },
    ],
    outcome: 1,
    hint: {
      pt: 'A falta de alimento trava as grandes subidas. Os predadores saciados não travam as pequenas.',
      en: 'Lack of food holds back the big rises. Full predators do not hold back the small ones.',
    },
    explanation: [
      {
        pt: 'Uma órbita alarga, a outra aperta, e acabam as duas na mesma curva: um [[limit-cycle|ciclo limite]]. Este mar esquece de onde partiu. O tamanho da oscilação passa a ser uma propriedade das espécies e do meio.',
        en: 'One orbit winds out, the other winds in, and both end on the same curve: a [[limit-cycle|limit cycle]]. This sea forgets where it started. The size of the swing is now a property of the species and their habitat.',
      },
    ],
  },
};

export const plenty: Step = {
  id: 'plenty',
  title: { pt: 'Adubo no mar', en: 'Fertiliser in the sea' },
  draw(pick) {
    const a = pick([2.5, 2, 2.8]);
    const [least] = cycleOf(holling, { a }).ranges[0];
    return {
      change: {
        pt: 'Um mar mais pobre, onde as oscilações se apagam.',
        en: 'A poorer sea, where the swings die away.',
      },
      say: [
        {
          pt: pt`Chegam-lhe os adubos dos campos, e passa a poder sustentar ${a} vezes as presas que sustentava. No gráfico, as presas valem 1 quando enchem o mar.`,
          en: en`Fertiliser from the fields reaches it, and it can then feed ${a} times as many prey. In the plot, the prey are at 1 when they fill the sea.`,
        },
      ],
      // The model's richness is called a, like the growth rate of the steps before, so it has no slider.
      scene: {
        model: 'holling2',
        values: { a: 1, x0: 0.4, y0: 1.2, tmax: 200 },
        panels: ['series'],
        after: { values: { a }, show: ['animals'], playTo: 200 },
      },
      question: {
        kind: 'predict',
        prompt: {
          pt: 'Com o mar mais rico, o risco de as presas se extinguirem…',
          en: 'In the richer sea, the risk that the prey die out…',
        },
        options: [
          { pt: 'diminui', en: 'goes down' },
          { pt: 'fica igual', en: 'stays the same' },
          { pt: 'aumenta', en: 'goes up' },
        ],
        isOrdered: true,
        outcome: 2,
        hint: {
          pt: 'Era a falta de alimento que travava as grandes subidas.',
          en: 'It was lack of food that held back the big rises.',
        },
        explanation: [
          {
            pt: pt`Sem travão, as presas disparam, os predadores também, e a queda é brutal: por cada milhão de presas que o meio sustenta, no pior momento restam ${digits(1e6 * least, 2)}. Uma população real podia não voltar. É o **paradoxo do enriquecimento**.`,
            en: en`With no brake the prey soar, so do the predators, and the crash is brutal: for each million prey that the habitat can feed, ${digits(1e6 * least, 2)} are left at the worst moment. A real population might not come back. This is the **paradox of enrichment**.`,
          },
        ],
      },
    };
  },
};
