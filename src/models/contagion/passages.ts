import type { Text } from '../../language/text';

/** People moving from one group to the next. */
export interface Passage {
  from: string;
  to: string;
  /** How many in a unit of time. It starts with its parameter. */
  rate: string;
  label: Text;
}

const contagion = { from: 'S', rate: 'beta*S*I', label: { pt: 'contágio', en: 'contagion' } };
const recovery = {
  from: 'I',
  to: 'R',
  rate: 'gamma*I',
  label: { pt: 'recuperação', en: 'recovery' },
};

export const SIR_PASSAGES: readonly Passage[] = [{ ...contagion, to: 'I' }, recovery];

export const SEIR_PASSAGES: readonly Passage[] = [
  { ...contagion, to: 'E' },
  { from: 'E', to: 'I', rate: 'sigma*E', label: { pt: 'adoecem', en: 'falling ill' } },
  recovery,
  {
    from: 'R',
    to: 'S',
    rate: 'omega*R',
    label: { pt: 'perda de imunidade', en: 'loss of immunity' },
  },
];

/** The rate of change of each group: what enters, less what leaves. */
export function changeOf(passages: readonly Passage[]): Record<string, string> {
  const groups = [...new Set(passages.flatMap(({ from, to }) => [from, to]))];
  return Object.fromEntries(
    groups.map((group) => {
      const [enters, leaves] = (['to', 'from'] as const).map(
        (end) => passages.find((passage) => passage[end] === group)?.rate,
      );
      return [group, enters && leaves ? `${enters} - ${leaves}` : (enters ?? `-${leaves}`)];
    }),
  );
}
