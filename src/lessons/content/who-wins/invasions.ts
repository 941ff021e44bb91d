import { rivalry } from '../../../engine/flows/competition';
import type { Numbers } from '../../../engine/formula/tree';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Choice } from '../../lesson';

/** The two tests of invasion, worked out. The names are plural, and feminine in Portuguese. */
function testsOf(values: Numbers, names: readonly Text[]): Text[] {
  const { K1, K2, a12, a21 } = values;
  return rivalry(values).room.map((room, i) => {
    const [effect, crowd, capacity] = i ? [a21, K1, K2] : [a12, K2, K1];
    const [sign, verb] =
      room > 0
        ? ['<', { pt: 'invadem', en: 'can invade' }]
        : ['>', { pt: 'não invadem', en: 'cannot invade' }];
    return {
      pt: pt`As ${names[i]} ${verb}, porque $${effect} \\times ${crowd} = ${effect * crowd} ${sign} ${capacity}$.`,
      en: en`The ${names[i]} ${verb}, because $${effect} \\times ${crowd} = ${effect * crowd} ${sign} ${capacity}$.`,
    };
  });
}

/** A choice among the four outcomes, each wrong one answered by what it would take. */
export function outcomes(
  values: Numbers,
  names: readonly Text[],
): Pick<Choice, 'right' | 'wrong' | 'explanation'> {
  const victory = (name: Text): Choice['wrong'][number] => ({
    label: { pt: pt`Ganham sempre as ${name}`, en: en`The ${name} always win` },
    why: {
      pt: pt`Para isso, só as ${name} podiam invadir. Faz os dois testes.`,
      en: en`For that, only the ${name} would be able to invade. Do both tests.`,
    },
  });
  const options = Object.entries({
    first: victory(names[0]),
    second: victory(names[1]),
    both: {
      label: { pt: 'As duas espécies coexistem', en: 'The two species coexist' },
      why: {
        pt: 'Para isso, as duas tinham de conseguir invadir.',
        en: 'For that, both would have to be able to invade.',
      },
    },
    either: {
      label: { pt: 'Decide o ponto de partida', en: 'It depends on the start' },
      why: {
        pt: 'Isso é quando nenhuma consegue invadir.',
        en: 'That is when neither can invade.',
      },
    },
  });
  const { outcome } = rivalry(values);
  return {
    right: options.find(([id]) => id === outcome)![1].label,
    wrong: options.filter(([id]) => id !== outcome).map(([, option]) => option),
    explanation: testsOf(values, names),
  };
}
