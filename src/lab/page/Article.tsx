import { memo, type ReactNode, useState } from 'react';
import type { Text } from '../../language/text';
import type { Changes } from '../../models/fields';
import type { Source } from '../../models/sources';
import { isMap } from '../../models/views';
import { Button } from '../../ui/Button';
import { Drawing } from '../../ui/drawings/Drawing';
import { Paragraphs, Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import type { Loaded } from '../context';
import { FollowInView } from '../Follow';
import { Part } from '../Part';
import { Results } from '../Results';
import type { LabStore } from '../store';

export function Citation({
  source: { authors, title, language = 'pt', year, publication },
}: {
  source: Source;
}): ReactNode {
  return (
    <>
      {authors}, <cite lang={language}>{title}</cite>, {useWords().t(publication)}, {year}.
    </>
  );
}

/** A folded section whose contents are typeset only once it has been opened. */
export function Folded({ title, children }: { title: Text; children: ReactNode }): ReactNode {
  const [wasOpened, setWasOpened] = useState(false);
  return (
    <details onToggle={() => setWasOpened(true)}>
      <summary>
        <h2>{useWords().t(title)}</h2>
      </summary>
      {wasOpened && children}
    </details>
  );
}

/** The story and the things to try, in school language. */
export const Story = memo(function Story({
  model,
  store,
  Guide,
}: Pick<Loaded, 'model'> & Pick<Loaded['view'], 'Guide'> & { store: LabStore }): ReactNode {
  const { t } = useWords();
  const { storyTitle, story, experiments } = model.article;
  function setUp(values: Changes): void {
    store.getState().restart(values);
    scrollTo({ top: 0 });
    document.querySelector<HTMLElement>('.side input[type=range]')?.focus({ preventScroll: true });
  }
  return (
    <div className="article reading">
      {story.length > 0 && (
        <section>
          {model.drawing && <Drawing name={model.drawing} />}
          <h2>{t(storyTitle ?? { pt: 'A história', en: 'The story' })}</h2>
          <Paragraphs texts={story} />
          {Guide && <Guide />}
        </section>
      )}
      {experiments.length > 0 && (
        <section>
          <h2>{t({ pt: 'Para experimentar', en: 'Things to try' })}</h2>
          <ol className="experiments">
            {experiments.map(({ text, values }, i) => (
              <li key={i}>
                <Prose text={text} />{' '}
                {values && (
                  <Button
                    label={{ pt: 'Preparar', en: 'Set it up' }}
                    onClick={() => setUp(values)}
                  />
                )}
              </li>
            ))}
          </ol>
        </section>
      )}
    </div>
  );
});

/** The mathematics, the numbers and the source. */
export const Reference = memo(function Reference({ model, view }: Omit<Loaded, 'id'>): ReactNode {
  const { t } = useWords();
  const { mathematics, sourceNotes } = model.article;
  return (
    <div className="article reading">
      {isMap(model) && (
        <p>
          {t({ pt: 'Porque é que o declive decide? Lê ', en: 'Why does the slope decide? Read ' })}
          <a href="#/stability">
            {t({ pt: 'quando é que um equilíbrio é estável', en: 'when an equilibrium is stable' })}
          </a>
          .
        </p>
      )}
      {mathematics.length > 0 && (
        <Folded title={{ pt: 'A matemática', en: 'The mathematics' }}>
          <Paragraphs texts={mathematics} />
          {view.Mathematics && (
            <FollowInView pace="words">
              <view.Mathematics />
            </FollowInView>
          )}
        </Folded>
      )}
      <details className="numbers">
        <summary>
          <h2>{t({ pt: 'Números', en: 'Numbers' })}</h2>
        </summary>
        <FollowInView pace="words">
          <Part>
            <Results />
          </Part>
        </FollowInView>
      </details>
      {(model.source || sourceNotes.length > 0) && (
        <section className="source">
          <h2>{t({ pt: 'Fonte', en: 'Source' })}</h2>
          {model.source && (
            <p>
              <Citation source={model.source} />{' '}
              {model.presets.some(({ figure }) => figure) &&
                t({
                  pt: 'Os exemplos com uma referência entre parênteses usam os parâmetros da fonte; os outros valores são escolha nossa.',
                  en: 'Examples with a reference in brackets use the source’s parameters; the other values are our choice.',
                })}
            </p>
          )}
          <Paragraphs texts={sourceNotes} />
        </section>
      )}
    </div>
  );
});
