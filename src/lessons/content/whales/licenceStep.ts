import { effortToHold, goldenStock } from '../../../engine/economics/fishery';
import { arcAt, finalStock } from '../../../engine/economics/plan';
import { optimalPolicy } from '../../../engine/economics/policy';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { digits, en, pt } from '../../../language/tags';
import { HALIBUT } from '../../../models/economics/species';
import type { Point } from '../../../plots/frame';
import type { Step } from '../../lesson';
import { tonnes } from '../fishing/tonnes';

const [DELTA, YEARS] = [0.05, 20];
const kept = goldenStock(HALIBUT, DELTA);
const problem = { ...HALIBUT, delta: DELTA, emax: 70, x0: kept, horizon: YEARS };
const { plan } = optimalPolicy(problem);
const steady = effortToHold(HALIBUT, kept);
const spreeLasts = digits(YEARS - plan.at(-1)!.from, 2);
const left = tonnes(finalStock(problem, plan), 2);

const boats: Point[] = evenlySpaced([0, YEARS], 201).map((year) => [
  year,
  // A moment later, so that an arc of no length at the start is passed over.
  arcAt(plan, year + 1e-6).effort,
]);

export const spree: Step = {
  id: 'licence',
  title: { pt: 'Uma licença com prazo', en: 'A licence that runs out' },
  change: {
    pt: pt`Só o alabote, com juros de ${100 * DELTA}%.`,
    en: en`The halibut alone, at ${100 * DELTA}% interest.`,
  },
  say: [
    {
      pt: pt`Um dono sem prazo usa ${Math.round(steady)} dos seus ${problem.emax} barcos, e mantém ${tonnes(kept, 2)} no mar. Mas este acaba de saber que, daqui a ${YEARS} anos, o mar passa para outro.`,
      en: en`A permanent owner uses ${Math.round(steady)} of ${problem.emax} boats, and keeps ${tonnes(kept, 2)} in the sea. But this one has just learnt that, in ${YEARS} years, the sea goes to someone else.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha quantos barcos manda para o mar, para ganhar o mais possível.',
      en: 'Draw how many boats the owner sends out, to earn as much as possible.',
    },
    across: { label: { pt: 'tempo (anos)', en: 'time (years)' }, range: [0, YEARS] },
    up: { label: { pt: 'barcos no mar', en: 'boats at sea' }, range: [0, 80] },
    truth: { name: { pt: 'barcos', en: 'boats' }, points: boats },
    replies: {
      flat: {
        pt: 'Assim, deixava ao dono seguinte peixe que podia ter vendido.',
        en: 'That would leave the next owner fish that could have been sold.',
      },
      rises: {
        pt: 'Pescar a mais cedo estraga os anos que ainda são dele.',
        en: 'Overfishing early spoils the years that the owner still has.',
      },
      'levels-off': {
        pt: 'Pescar a mais cedo estraga os anos que ainda são dele.',
        en: 'Overfishing early spoils the years that the owner still has.',
      },
    },
    hint: {
      pt: 'Quanto vale, para ele, um peixe que fica no mar no último dia?',
      en: 'What is a fish left in the sea on the last day worth to this owner?',
    },
    explanation: [
      {
        pt: pt`Cuida do mar enquanto isso lhe rende. Nos últimos ${spreeLasts} anos manda todos os barcos, e deixa só ${left}. O que não entra nas contas do dono tem de entrar nas regras.`,
        en: en`The owner looks after the sea for as long as that pays. In the last ${spreeLasts} years every boat goes out, and only ${left} are left. What is not in the owner’s sums has to be in the rules.`,
      },
    ],
  },
};
