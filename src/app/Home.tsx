import type { ReactNode } from 'react';
import { Animals } from '../lab/animals/Animals';
import { Control } from '../lab/controls/Control';
import { Figure } from '../lab/panel/Slot';
import { Verdict } from '../lab/Verdict';
import { Icon } from '../ui/Icon';
import { useTitle } from '../ui/useTitle';
import { useWords } from '../ui/useWords';
import { Lab } from '../views/Lab';
import { Catalogue } from './Catalogue';
import { Footer } from './Footer';

const WAYS = [
  {
    path: 'lessons',
    name: { pt: 'Começa por uma lição', en: 'Start with a lesson' },
    purpose: {
      pt: 'Vinte e cinco minutos, ao teu ritmo: prevês, experimentas, percebes.',
      en: 'Twenty-five minutes at your own pace: predict, try, understand.',
    },
  },
  {
    path: 'models',
    name: { pt: 'Explora os modelos', en: 'Explore the models' },
    purpose: {
      pt: 'Peixes, epidemias, rãs e pulgões, com tudo a mexer.',
      en: 'Fish, epidemics, frogs and aphids, with everything moving.',
    },
  },
  {
    path: 'talk',
    name: { pt: 'Projeta a palestra', en: 'Project the talk' },
    purpose: {
      pt: 'Para professores: 45 minutos, com figuras vivas.',
      en: 'For teachers: 45 minutes, with live figures.',
    },
  },
];

export default function Home(): ReactNode {
  const { t } = useWords();
  useTitle(t({ pt: 'Laboratório de populações', en: 'A laboratory of populations' }));
  return (
    <div className="page">
      <div className="hero">
        <div className="hero-words">
          <h1>
            {t({
              pt: 'Porque é que as populações sobem e descem?',
              en: 'Why do populations rise and fall?',
            })}
          </h1>
          <p className="reading">
            {t({
              pt: 'A Hidra é um laboratório de matemática dos seres vivos: mudas um número e vês logo o que acontece.',
              en: 'Hidra is a laboratory for the mathematics of living things: change a number, and see at once what happens.',
            })}
          </p>
        </div>
        <div className="hero-lab">
          <p>
            {t({
              pt: 'Dá mais crias a estes salmões e vê uma regra simples passar da calma ao caos.',
              en: 'Give these salmon more young, and watch a simple rule go from calm to chaos.',
            })}
          </p>
          <Lab id="ricker" values={{ gamma: 6.5, starts: [], steps: 30 }}>
            <Animals />
            <Figure panel="series" />
            <Control name="gamma" />
            <Verdict />
          </Lab>
        </div>
        <ul className="ways">
          {WAYS.map(({ path, name, purpose }) => (
            <li key={path}>
              <a href={`#/${path}`}>
                <span>
                  <strong>{t(name)}</strong> <span>{t(purpose)}</span>
                </span>
                <Icon name="right" />
              </a>
            </li>
          ))}
        </ul>
      </div>
      <Catalogue />
      <Footer />
    </div>
  );
}
