import { islandBalance, patchBalance } from '../../../engine/flows/habitats';
import type { Numbers } from '../../../engine/formula/tree';
import { joined, type RunFinding } from '../../../lab/finding';
import { counted, digits, en, percent, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import type { HabitatModel } from '../../../models/neighbours/habitat';

const birds = (count: number): Text => ({
  pt: pt`${counted(count, 'ave', 'aves')}`,
  en: en`${counted(count, 'bird', 'birds')}`,
});

const species = (count: number): Text => ({
  pt: pt`${counted(digits(count, 3), 'espécie', 'espécies')}`,
  en: en`${digits(count, 3)}\u00a0species`,
});

const share = (fraction: number): Text => percent(fraction, 3);

function ofBirds({ A, K, x0 }: Numbers): RunFinding {
  if (!x0)
    return {
      claim: { course: 'absent' },
      headline: { pt: 'Não há aves.', en: 'There are no birds.' },
      reason: {
        pt: 'O que começa em zero fica em zero.',
        en: 'What starts at zero stays at zero.',
      },
    };
  if (x0 < A)
    return {
      claim: { course: 'extinct' },
      headline: {
        pt: 'São poucas demais: a colónia extingue-se.',
        en: 'Too few: the colony dies out.',
      },
      reason: {
        pt: pt`Há lugar para ${birds(K)}, mas abaixo de ${A} morrem mais do que nascem.`,
        en: en`There is room for ${birds(K)}, but below ${A} more die than are born.`,
      },
    };
  if (x0 === A)
    return {
      claim: { course: 'perched' },
      headline: {
        pt: 'A colónia está no ponto sem retorno.',
        en: 'The colony is on its tipping point.',
      },
      reason: {
        pt: pt`Nascem tantas como morrem. Com um pouco mais, crescia até ${K}; com um pouco menos, extinguia-se.`,
        en: en`Births match deaths. With a few more it would grow to ${K}; with a few less it would die out.`,
      },
    };
  return {
    claim: { course: ['settles'], levels: [K] },
    headline: {
      pt: pt`A colónia estabiliza em ${birds(K)}.`,
      en: en`The colony settles at ${birds(K)}.`,
    },
    reason: {
      pt: pt`Começa acima de ${A}. Cheia, só se extingue se perder mais de ${share(1 - A / K)}.`,
      en: en`It starts above ${A}. Once full, it dies out only if it loses over ${share(1 - A / K)}.`,
    },
  };
}

function ofPatches(numbers: Numbers): RunFinding {
  const { D, x0 } = numbers;
  const { occupied, needed, isOnThreshold } = patchBalance(numbers);
  if (!x0)
    return {
      claim: { course: 'absent' },
      headline: { pt: 'Nenhum bosque está ocupado.', en: 'No wood is occupied.' },
      reason: {
        pt: 'Os colonos só podem vir de um bosque ocupado.',
        en: 'Settlers can come only from an occupied wood.',
      },
    };
  if (occupied)
    return {
      claim: { course: ['settles'], levels: [occupied] },
      headline: {
        pt: pt`A espécie fica em ${share(occupied)} dos bosques originais.`,
        en: en`The species settles in ${share(occupied)} of the original woods.`,
      },
      reason: {
        pt: pt`Outros ${share(needed)} acabam de pé, mas vazios. Extingue-se se a destruição chegar a ${share(1 - needed)}.`,
        en: en`Another ${share(needed)} stand empty. It dies out if the destruction reaches ${share(1 - needed)}.`,
      },
    };
  if (needed >= 1)
    return {
      claim: { course: 'extinct' },
      headline: { pt: 'A espécie extingue-se.', en: 'The species dies out.' },
      reason: {
        pt: 'Nem a floresta inteira lhe chegava: a taxa de colonização não passa a de extinção local.',
        en: 'Not even the whole forest would do: the colonisation rate does not exceed that of local extinction.',
      },
    };
  return {
    claim: { course: 'extinct' },
    headline: {
      pt: pt`A espécie extingue-se, com ${share(1 - D)} dos bosques de pé.`,
      en: en`The species dies out, with ${share(1 - D)} of the woods standing.`,
    },
    reason: joined(
      {
        pt: pt`Para a colonização compensar as extinções locais, eram precisos mais de ${share(needed)}.`,
        en: en`For colonisation to make up for local extinctions, it would need over ${share(needed)}.`,
      },
      isOnThreshold && {
        pt: 'No limiar, a queda é muito lenta.',
        en: 'On the threshold, the fall is very slow.',
      },
    ),
  };
}

function ofSpecies(numbers: Numbers): RunFinding {
  const { species: level, turnover } = islandBalance(numbers);
  return {
    claim: { course: ['settles'], levels: [level] },
    headline: {
      pt: pt`A ilha estabiliza em ${species(level)}.`,
      en: en`The island settles at ${species(level)}.`,
    },
    reason: {
      pt: pt`Aí, o número não muda, mas a lista sim: em média, a ilha ganha ${species(turnover)} por ano, e perde outro tanto.`,
      en: en`The number then holds, but the list does not: on average the island gains ${species(turnover)} a year, and loses as many.`,
    },
  };
}

const VERDICTS = { birds: ofBirds, patches: ofPatches, species: ofSpecies };

export const verdictOf = ({ counts }: HabitatModel, { numbers }: Settings): RunFinding =>
  VERDICTS[counts](numbers);
