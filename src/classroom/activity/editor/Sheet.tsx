import { type ReactNode, useMemo, useState } from 'react';
import { nameToTex } from '../../../engine/formula/symbols';
import { both, digits, listed } from '../../../language/tags';
import type { Content, Lesson } from '../../../lessons/lesson';
import { Exercise, Solution } from '../../../lessons/teachers/exercises';
import { NameLines, usePaperTheme } from '../../../lessons/teachers/Worksheet';
import { initialSettings } from '../../../models/fields';
import { absolute } from '../../../ui/address';
import { Button } from '../../../ui/Button';
import { Toggle } from '../../../ui/choices';
import { printPage } from '../../../ui/framing';
import { Paragraphs } from '../../../ui/Prose';
import { isReachable, QrCode } from '../../../ui/QrCode';
import { useTitle } from '../../../ui/useTitle';
import { useWords } from '../../../ui/useWords';
import type { Activity } from '../activity';
import { routeOf } from '../format';

/** Paper has no sliders and cannot fill in a formula, so those values are written out. */
function onPaper(content: Content): Content {
  const { loaded, controls = [], values = {}, show = [] } = content.scene!;
  const { fields, parameters, mystery } = loaded!.model;
  const inFormula = show.includes('rule') ? parameters.map(({ name }) => name) : [];
  const told = [...controls, ...inFormula].filter((name) => name !== mystery);
  const settings = initialSettings(fields, values);
  const said = fields.flatMap((field) => {
    const symbol = field.type === 'number' && (field.symbol ?? field.name);
    if (!symbol || !told.includes(field.name) || field.applies?.(settings) === false) return [];
    return [both`$${nameToTex(symbol)} = ${digits(values[field.name] as number, 12)}$`];
  });
  const say = said.length ? [both`${listed(said)}`] : [];
  return { ...content, say, scene: { ...content.scene, controls: [] } };
}

/** An activity on paper, with its answer key on a page of its own. */
export function Sheet({ activity, lesson }: { activity: Activity; lesson: Lesson }): ReactNode {
  const { t } = useWords();
  useTitle(`${t({ pt: 'Ficha', en: 'Worksheet' })}: ${activity.title}`);
  usePaperTheme();
  const [hasKey, setHasKey] = useState(true);
  const items = useMemo(
    () =>
      lesson.steps.map((step, i) => ({
        name: `activity/${step.id}`,
        number: i + 1,
        title: step.title,
        content: onPaper(step as Content),
        isClosing: false,
      })),
    [lesson],
  );
  const address = absolute(routeOf(activity));
  return (
    <div className="worksheet">
      <style>{'@page { size: A4; margin: 14mm; }'}</style>
      <div className="worksheet-tools buttons">
        <Button isPrimary label={{ pt: 'Imprimir', en: 'Print' }} onClick={printPage} />
        <Toggle
          label={{ pt: 'com as soluções', en: 'with the answer key' }}
          isOn={hasKey}
          onChange={setHasKey}
        />
        <span className="aside">
          {t({
            pt: 'No papel as figuras ficam paradas, e todas à vista ao mesmo tempo.',
            en: 'On paper the figures stand still, and all are in sight at once.',
          })}
        </span>
      </div>
      <section className="sheet">
        {isReachable(address) && <QrCode address={address} />}
        <h1>{activity.title}</h1>
        <NameLines />
        <Paragraphs texts={[lesson.opening]} />
        {items.map((item) => (
          <Exercise key={item.name} {...item} />
        ))}
      </section>
      {hasKey && (
        <section className="sheet answer-key">
          <h2>
            {t({ pt: 'Soluções', en: 'Answer key' })}: {activity.title}
          </h2>
          {items
            .filter(
              ({ content: { question } }) =>
                question.kind !== 'words' || question.explanation.length,
            )
            .map((item) => (
              <Solution key={item.name} {...item} />
            ))}
        </section>
      )}
    </div>
  );
}
