import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { LanguageSwitch, ThemeSwitch } from '../../ui/switches';
import { useWords } from '../../ui/useWords';
import { COMMANDS } from './keys';
import { PaperLinks } from './Handout';
import { ClearHands } from './Tally';

const KEY_CAPS: Readonly<Record<string, Text | string | undefined>> = {
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowUp: '↑',
  ' ': { pt: 'espaço', en: 'space' },
};

export function Help(): ReactNode {
  const { t } = useWords();
  return (
    <>
      <div className="buttons">
        <LanguageSwitch />
        <ThemeSwitch />
        {[COMMANDS.notes, COMMANDS.pen, COMMANDS.pointer].map(({ label, run }) => (
          <Button key={label.en} label={label} onClick={run} />
        ))}
        <ClearHands />
      </div>
      <div className="buttons">
        <PaperLinks />
      </div>
      <p>
        {t({
          pt: 'O comando de apresentações chega para dar a palestra toda: os cursores mexem-se sozinhos, e também os podes arrastar. Num ecrã tátil, desliza o dedo para o lado.',
          en: 'A clicker is enough to give the whole talk: the sliders move by themselves, and you can drag them too. On a touch screen, swipe sideways.',
        })}
      </p>
      <dl className="talk-keys">
        {Object.entries(COMMANDS).map(([name, { keys, label }]) => (
          <div key={name}>
            <dt>{t(label)}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>
                  {t(KEY_CAPS[key] ?? (key.length > 1 ? key : key.toUpperCase()))}
                </kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
