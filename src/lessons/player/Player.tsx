import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Text } from '../../language/text';
import { currentAddress, rewriteAddress, useAddress } from '../../ui/address';
import { Boundary } from '../../ui/Boundary';
import { useWords } from '../../ui/useWords';
import type { Lesson } from '../lesson';
import type { Outcome } from '../progress/format';
import type { Notebook } from '../progress/work';
import { Opening, Summary } from './ends';
import { closingSeed, placeToResume, type Stop, stopsOf } from './places';
import './player.css';
import './record.css';
import { StepPage } from './StepPage';

const OUTCOMES: Record<Outcome, Text> = {
  open: { pt: 'começado', en: 'begun' },
  solved: { pt: 'feito', en: 'done' },
  shown: { pt: 'resposta vista', en: 'answer seen' },
  missed: { pt: 'resposta errada', en: 'wrong answer' },
  skipped: { pt: 'saltado', en: 'skipped' },
};

const START = { id: 'start', title: { pt: 'Início', en: 'Start' } };
const SUMMARY = { id: 'summary', title: { pt: 'Resumo', en: 'Summary' } };

const markOf = ({ attempt, part }: Partial<Stop>): Outcome | undefined =>
  attempt?.redone && part === 'steps' ? 'solved' : attempt?.outcome;

/** Puts the place in the address, or takes it out, and leaves the rest of the address alone. */
export function writePlace(step?: string): void {
  const others = [...currentAddress().query].filter(([key]) => key !== 'step');
  rewriteAddress({ ...(step && { step }), ...Object.fromEntries(others) });
}

interface Place {
  /** The address at which the student last arrived. */
  address: unknown;
  id: string;
  isLost?: boolean;
  /** Reached from the summary, to be done again and to lead back there. */
  isRedo?: boolean;
}

interface PlayerProps {
  lesson: Lesson;
  /** Tells this lesson's own components from those of any other. */
  name: string;
  title: Text;
  drawing: string;
  notebook: Notebook;
  /** Whether to take the focus, as when the player replaces what had it. */
  takesFocus?: boolean;
  /** On either side of the title, on every page. */
  before?: ReactNode;
  after?: ReactNode;
  notice?: ReactNode;
  /** The foot of the opening page, which holds the means of beginning. */
  beginning: (begin: () => void) => ReactNode;
  /** Over the summary's score. */
  handIn?: ReactNode;
  /** The foot of the summary. */
  onward: ReactNode;
}

/** Plays any lesson, and writes what the student does in a notebook. Its place is `step` in the address. */
export function Player(props: PlayerProps): ReactNode {
  const { lesson, name, title, drawing, notebook } = props;
  const { t } = useWords();
  const stops = stopsOf(lesson, notebook.work);
  const places = [START, ...stops, SUMMARY];

  const address = useAddress();
  const [path] = useState(address.path);
  function arrive(): Place {
    const asked = currentAddress().query.get('step');
    return places.some(({ id }) => id === asked)
      ? { address, id: asked! }
      : { address, id: placeToResume(stops, notebook.work), isLost: !!asked };
  }
  const [place, setPlace] = useState(arrive);
  if (place.address !== address && address.path === path) setPlace(arrive());
  const at = places.findIndex(({ id }) => id === place.id);
  const goTo = (id: string, isRedo?: boolean): void => setPlace({ address, id, isRedo });
  const goOn = (): void => goTo(place.isRedo ? SUMMARY.id : places[at + 1].id);
  useEffect(() => {
    // A bare link stays bare until the lesson is begun, so that a bookmark of it resumes.
    if (place.id !== START.id || currentAddress().query.has('step')) writePlace(place.id);
  }, [place]);

  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(props.takesFocus ? -1 : at);
  useEffect(() => {
    if (shown.current === at) return;
    shown.current = at;
    scrollTo(0, 0);
    heading.current!.focus({ preventScroll: true });
  }, [at]);

  const stop = stops.find(({ id }) => id === place.id);
  const isClosing = stop?.part === 'closing';
  return (
    <div className="lesson" data-step={place.id}>
      <div className="lesson-head">
        <div className="lesson-name">
          {props.before}
          <h1 className={at ? undefined : 'visually-hidden'}>{t(title)}</h1>
          {props.after}
        </div>
        <nav aria-label={t({ pt: 'Passos da lição', en: 'Steps of the lesson' })}>
          {places.map((each, i) => {
            const outcome = markOf(each);
            const label = t(each.title) + (outcome ? ` (${t(OUTCOMES[outcome])})` : '');
            return (
              <button
                key={each.id}
                type="button"
                title={label}
                aria-label={label}
                aria-current={i === at ? 'step' : undefined}
                data-outcome={outcome}
                data-part={stops[i - 1]?.part}
                onClick={() => goTo(each.id)}
              />
            );
          })}
        </nav>
      </div>
      {props.notice}
      {place.isLost && (
        <p role="alert" className="alert">
          {t({
            pt: 'Esta lição não tem o passo que o endereço pede (step). Continuas onde tinhas ficado.',
            en: 'This lesson does not have the step that the address asks for. You carry on where you left off.',
          })}
        </p>
      )}
      <h2 ref={heading} tabIndex={-1} className="step-title">
        {stop && (
          <span>
            {isClosing && t({ pt: 'Pergunta final ', en: 'Closing question ' })}
            {`${stop.number}/${stop.of} `}
          </span>
        )}
        {t(at ? places[at].title : title)}
      </h2>
      {place.id === START.id && (
        <Opening lesson={lesson} drawing={drawing}>
          {props.beginning(goOn)}
        </Opening>
      )}
      {stop && (
        <Boundary retryOn={stop.step}>
          <StepPage
            key={stop.id}
            name={`${name}/${stop.id}`}
            step={stop.step}
            drawing={drawing}
            isClosing={isClosing}
            isRedo={place.isRedo}
            before={stop.attempt}
            firstSeed={() => (isClosing ? closingSeed(stop.step, notebook) : 0)}
            onDeed={(deed) => notebook.note(stop.part, stop.id, deed)}
            onNext={goOn}
          />
        </Boundary>
      )}
      {place.id === SUMMARY.id && (
        <Summary
          lesson={lesson}
          drawing={drawing}
          work={notebook.work}
          handIn={props.handIn}
          onRedo={(id) => goTo(id, true)}
        >
          {props.onward}
        </Summary>
      )}
    </div>
  );
}
