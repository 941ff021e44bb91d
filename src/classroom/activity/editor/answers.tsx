// How each kind of question gets its answer. Those from the model are kept up to date with it.
import { type ReactNode, useEffect, useId } from 'react';
import { useLab } from '../../../lab/context';
import type { Result } from '../../../lab/Results';
import { both, digits } from '../../../language/tags';
import { inEach, type Text } from '../../../language/text';
import { plainText } from '../../../plots/RichText';
import { Button } from '../../../ui/Button';
import { IconButton } from '../../../ui/Icon';
import { useWords } from '../../../ui/useWords';
import {
  LIMITS,
  MYSTERY,
  type NumberPrompt,
  type OptionsPrompt,
  type SketchPrompt,
} from '../activity';
import { curveOf, isSameCurve, nameOf } from '../charts';
import { toleranceOf } from '../lessonOf';
import type { Probed } from '../Probe';
import { TextField } from './TextField';

interface AnswerProps<P> {
  prompt: P;
  onChange: (change: Partial<P>) => void;
}

export function Options({ prompt, onChange }: AnswerProps<OptionsPrompt>): ReactNode {
  const { t } = useWords();
  const group = useId();
  const { options, right, kind } = prompt;
  const remove = (index: number): void =>
    onChange({
      options: options.filter((_, i) => i !== index),
      right: right === index ? -1 : right - Number(right > index),
    });
  return (
    <fieldset>
      <legend>
        {t(
          kind === 'predict'
            ? { pt: 'Opções: marque a que acontece', en: 'Options: mark the one that happens' }
            : { pt: 'Opções: marque a certa', en: 'Options: mark the right one' },
        )}
      </legend>
      {options.map((option, i) => (
        <div key={`${i}/${options.length}`} className="prompt-option">
          <input
            type="radio"
            name={group}
            aria-label={t({ pt: `A certa é a ${i + 1}`, en: `Number ${i + 1} is right` })}
            checked={right === i}
            onChange={() => onChange({ right: i })}
          />
          <TextField
            isLabelHidden
            label={{ pt: `Opção ${i + 1}`, en: `Option ${i + 1}` }}
            value={option}
            longest={LIMITS.option}
            onChange={(typed) =>
              onChange({ options: options.map((had, k) => (k === i ? typed : had)) })
            }
          />
          {options.length > 2 && (
            <IconButton
              icon="close"
              label={{ pt: `Tirar a opção ${i + 1}`, en: `Remove option ${i + 1}` }}
              onClick={() => remove(i)}
            />
          )}
        </div>
      ))}
      {options.length < LIMITS.options && (
        <Button
          label={{ pt: 'Mais uma opção', en: 'Another option' }}
          onClick={() => onChange({ options: [...options, ''] })}
        />
      )}
    </fieldset>
  );
}

const plain = (label: Text | string): Text =>
  inEach((language) =>
    plainText(both`${label}`[language].replace(/\*\*|\\htmlClass\{[^}]*\}|\[\[[\w-]+\||\]\]/g, '')),
  );

interface Offer {
  id: string;
  label: Text;
}

interface PickerProps {
  label: Text;
  value: string;
  offers: readonly Offer[];
  isBusy: boolean;
  onChange: (id: string) => void;
}

function Picker({ label, value, offers, isBusy, onChange }: PickerProps): ReactNode {
  const { t } = useWords();
  return (
    <label className="field" aria-busy={isBusy}>
      <span>{t(label)}</span>
      <select
        value={offers.some(({ id }) => id === value) ? value : ''}
        onChange={({ target }) => onChange(target.value)}
      >
        <option value="" disabled>
          {t(isBusy ? { pt: 'a calcular…', en: 'computing…' } : { pt: 'escolher…', en: 'choose…' })}
        </option>
        {offers.map((offer) => (
          <option key={offer.id} value={offer.id}>
            {t(offer.label)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A result is known by its English label, and by its place among those with that label. */
function offersOf(results: readonly Result[]): (Offer & { value: number })[] {
  const counts = new Map<string, number>();
  return results.flatMap((result) =>
    [result.value ?? []]
      .flat()
      .filter(Number.isFinite)
      .map((value) => {
        const label = plain(result.label);
        const name = label.en.slice(0, LIMITS.name - 10);
        const place = counts.get(name) ?? 0;
        counts.set(name, place + 1);
        return { id: `${name}#${place}`, label: both`${label}: ${digits(value, 6)}`, value };
      }),
  );
}

const MARGINS = [0.1, 1, 2, 5, 10, 20];

const isSame = (a?: number, b?: number): boolean =>
  a === b || Math.abs(a! - b!) <= 1e-9 * Math.abs(a!);

export function NumberAnswer(props: AnswerProps<NumberPrompt> & { mystery: string }): ReactNode {
  const { prompt, mystery, onChange } = props;
  const { t, n } = useWords();
  const { view, settings } = useLab();
  const { results, isBusy = false } = view.useNumbers();
  const hidden = settings.numbers[mystery];
  const label = both`${{ pt: 'O valor mistério', en: 'The mystery value' }}: ${digits(hidden ?? 0, 12)}`;
  const offers = [
    ...(mystery ? [{ id: MYSTERY, label, value: hidden }] : []),
    ...offersOf(results),
  ];
  const answer = offers.find(({ id }) => id === prompt.result)?.value;
  const isDue = (!isBusy || prompt.result === MYSTERY) && !isSame(answer, prompt.answer);
  useEffect(() => {
    if (isDue) onChange({ answer });
  });
  const [low, high] = [-1, 1].map((side) =>
    n((prompt.answer ?? 0) + side * toleranceOf(prompt), 5),
  );
  return (
    <>
      <Picker
        label={{ pt: 'Resposta, calculada pelo modelo', en: 'Answer, computed by the model' }}
        value={prompt.result}
        {...{ offers, isBusy }}
        onChange={(result) => onChange({ result, answer: undefined })}
      />
      <div className="buttons">
        <label>
          {t({ pt: 'Margem', en: 'Margin' })}{' '}
          <select
            value={prompt.margin}
            onChange={({ target }) => onChange({ margin: +target.value })}
          >
            {[...new Set([...MARGINS, prompt.margin])].map((margin) => (
              <option key={margin} value={margin}>
                ± {n(margin)}%
              </option>
            ))}
          </select>
        </label>
        {prompt.answer !== undefined && (
          <span className="aside">
            {t({ pt: `Aceita de ${low} a ${high}.`, en: `Accepts ${low} to ${high}.` })}
          </span>
        )}
      </div>
    </>
  );
}

export function SketchAnswer(
  props: AnswerProps<SketchPrompt> & { probed: readonly Probed[] },
): ReactNode {
  const { prompt, probed, onChange } = props;
  const { t } = useWords();
  const isBusy = probed.some((each) => each.isBusy && each.charts.length > 0);
  const offers = probed.flatMap(({ panel, charts }) =>
    charts.flatMap((chart, i) =>
      chart.lines.flatMap((line, k) => {
        const curve = curveOf(chart, line);
        const name = plain(nameOf(line) ?? chart.y.label);
        const label = nameOf(line) || chart.lines.length < 2 ? name : both`${name} (${k + 1})`;
        return curve ? [{ id: `${panel} ${i} ${k}`, label, curve }] : [];
      }),
    ),
  );
  const found = prompt.line ? offers.find(({ id }) => id === prompt.line) : offers.at(0);
  const isDue = !isBusy && !isSameCurve(found?.curve, prompt.curve);
  useEffect(() => {
    if (isDue) onChange({ line: found?.id ?? prompt.line, curve: found?.curve });
  });
  if (!offers.length && !isBusy) {
    return (
      <p className="alert">
        {t({
          pt: `Com estes valores, o modelo não dá uma curva ao longo do tempo que chegue ao fim do eixo em ${LIMITS.heights - 1} passos ou menos.`,
          en: `With these values the model gives no curve over time that reaches the end of the axis in ${LIMITS.heights - 1} steps or fewer.`,
        })}
      </p>
    );
  }
  return (
    <Picker
      label={{ pt: 'Curva a esboçar', en: 'Curve to sketch' }}
      value={prompt.line}
      {...{ offers, isBusy }}
      onChange={(line) => onChange({ line, curve: undefined })}
    />
  );
}
