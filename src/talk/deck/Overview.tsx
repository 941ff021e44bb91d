import { type ReactNode, useEffect, useRef } from 'react';
import { en, pt } from '../../language/tags';
import { Segments, Toggle } from '../../ui/choices';
import { useWords } from '../../ui/useWords';
import { PARTS, ROUTES } from '../outline';
import { SLIDES } from '../script/slides';
import { startOf } from './position';
import { DETOUR, hasDetour, minutesOf, nameOf, routeOf, ticked } from './route';
import { chooseRoute, goTo, useTalk } from './talk';

export function RouteSwitch(): ReactNode {
  const route = useTalk((talk) => talk.route);
  return (
    <Segments
      label={{ pt: 'Duração da palestra', en: 'Length of the talk' }}
      value={`${nameOf(route)}`}
      options={ROUTES.map((minutes) => ({ id: `${minutes}`, label: `${minutes} min` }))}
      onChange={(id) =>
        chooseRoute(
          routeOf(
            ROUTES.find((each) => each === +id)!,
            hasDetour(route),
          ),
        )
      }
    />
  );
}

function Entry({ index }: { index: number }): ReactNode {
  const { t } = useWords();
  const route = useTalk((talk) => talk.route);
  const isCurrent = useTalk(({ position }) => position.index === index);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) button.current!.focus();
  }, [isCurrent]);
  const title = t(SLIDES[index].title);
  const number = route.indexOf(index) + 1;
  return (
    <div data-skipped={!number}>
      <label className="toggle">
        <input
          type="checkbox"
          aria-label={t({ pt: `Incluir «${title}»`, en: `Include “${title}”` })}
          checked={number > 0}
          disabled={number > 0 && route.length === 1}
          onChange={({ target }) => chooseRoute(ticked(route, [index], target.checked))}
        />
      </label>
      <button
        ref={button}
        type="button"
        aria-current={isCurrent || undefined}
        onClick={() => goTo(startOf(index))}
      >
        <span>{number || ''}</span> {title}
      </button>
    </div>
  );
}

/** Every slide: its title leads to it, and its tick puts it on the route. */
export function Overview(): ReactNode {
  const { t } = useWords();
  const route = useTalk((talk) => talk.route);
  const minutes = minutesOf(SLIDES, route);
  const detour = minutesOf(SLIDES, DETOUR);
  return (
    <>
      <div className="buttons">
        <RouteSwitch />
        <Toggle
          label={{
            pt: pt`Com o desvio pelo caos (mais ${detour} min)`,
            en: en`With the detour to chaos (${detour} min more)`,
          }}
          isOn={hasDetour(route)}
          onChange={(isOn) => chooseRoute(ticked(route, DETOUR, isOn))}
        />
        <p className="talk-length" role="status">
          {t({
            pt: pt`${route.length} de ${SLIDES.length} diapositivos, ${minutes} min. A escolha fica no endereço.`,
            en: en`${route.length} of ${SLIDES.length} slides, ${minutes} min. The choice is kept in the address.`,
          })}
        </p>
      </div>
      <div className="talk-overview">
        {PARTS.map(({ title, slides }) => (
          <section key={title.en}>
            <h3>{t(title)}</h3>
            {slides.map(({ id }) => (
              <Entry key={id} index={SLIDES.findIndex((slide) => slide.id === id)} />
            ))}
          </section>
        ))}
      </div>
    </>
  );
}
