import { type CSSProperties, memo, type ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import { SlideView } from '../slide/SlideView';
import { useHandBars } from './HandBars';
import { LiveSlide } from './LiveSlide';
import { Notes } from './Notes';
import { openPartner, recallClass, usePartner } from './partner';
import { startOf } from './position';
import { turnOn, useTalk } from './talk';
import { Tally, usePoll } from './Tally';
import { Timer } from './Timer';

const Next = memo(function Next(): ReactNode {
  const { t } = useWords();
  const index = useTalk(({ position }) => position.index);
  const step = useTalk(({ position }) => position.step);
  const route = useTalk((talk) => talk.route);
  const here = { ...startOf(index), step };
  const next = turnOn(route, here, 1);
  const hands = useHandBars(next.index);
  const { title, steps } = SLIDES[next.index];
  const caption =
    next.index === index
      ? {
          pt: `Passo ${next.step + 1} de ${steps.length} deste diapositivo`,
          en: `Step ${next.step + 1} of ${steps.length} of this slide`,
        }
      : { pt: `Próximo diapositivo: ${title.pt}`, en: `Next slide: ${title.en}` };
  return (
    <section className="presenter-next">
      <h2>{t(next === here ? { pt: 'Fim', en: 'The end' } : { pt: 'A seguir', en: 'Next' })}</h2>
      {next !== here && (
        <>
          <SlideView position={next} medium="preview" hands={hands} />
          <p>{t(caption)}</p>
        </>
      )}
    </section>
  );
});

/** Says so when the class sees something other than the slide. */
function Elsewhere(): ReactNode {
  const { t } = useWords();
  const isBlack = useTalk((talk) => talk.isBlack);
  const isAway = usePartner(({ absence }) => !!absence);
  if (!isAway && !isBlack) return null;
  const seen = isAway
    ? { pt: 'A turma vê outra página.', en: 'The class sees another page.' }
    : { pt: 'A turma vê um ecrã negro.', en: 'The class sees a black screen.' };
  return (
    <div className="presenter-elsewhere">
      <span role="status">{t(seen)}</span>
      {isAway && (
        <Button
          label={{ pt: 'Voltar ao diapositivo', en: 'Back to the slide' }}
          onClick={recallClass}
        />
      )}
    </div>
  );
}

/** The speaker's screen: the live slide, what comes next, the votes, the notes and the time. */
export function Presenter(): ReactNode {
  const isAlone = usePartner(({ partner }) => !partner);
  const shape = usePartner((state) => state.shape);
  const poll = usePoll();
  // In the projector's shape the lines break alike, so ink falls on the same words.
  const isShaped = !!shape && shape >= 1;
  return (
    <div className="presenter">
      <div
        className="presenter-now"
        data-shaped={isShaped}
        style={{ '--shape': shape } as CSSProperties}
      >
        <LiveSlide />
        <Elsewhere />
      </div>
      <Next />
      <div className="presenter-side">
        <Timer />
        {isAlone && (
          <Button
            label={{ pt: 'Abrir a janela para projetar', en: 'Open the window to project' }}
            onClick={openPartner}
          />
        )}
        {poll && <Tally key={poll.name} poll={poll} />}
        <Notes />
      </div>
    </div>
  );
}
