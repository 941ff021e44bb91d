import type { CSSProperties, MouseEvent, ReactNode } from 'react';
import { linkTo } from '../../lab/link';
import { Icon, IconButton, type IconName } from '../../ui/Icon';
import { LanguageSwitch } from '../../ui/switches';
import { useWords } from '../../ui/useWords';
import { PARTS } from '../outline';
import { SLIDES } from '../script/slides';
import { COMMANDS } from './keys';
import { useInk } from './ink';
import { showToClass, usePartner } from './partner';
import { RouteSwitch } from './Overview';
import { turnOn, useTalk } from './talk';
import { ClearHands, Tally, usePoll } from './Tally';
import { useSlideModel } from './useSlideModel';

interface CommandButtonProps {
  name: keyof typeof COMMANDS;
  icon: IconName;
  disabled?: boolean;
  'aria-pressed'?: boolean;
}

function CommandButton({ name, ...rest }: CommandButtonProps): ReactNode {
  const { label, run } = COMMANDS[name];
  return <IconButton label={label} onClick={run} data-command={name} {...rest} />;
}

function LabLink(): ReactNode {
  const { t, language } = useWords();
  const lab = useSlideModel();
  const isPresenter = useTalk(({ mode }) => mode === 'presenter');
  if (!lab) return null;
  const href = linkTo(lab, language);
  function follow(event: MouseEvent): void {
    if (!isPresenter) return useTalk.setState({ isSuspended: true });
    if (!usePartner.getState().partner) return;
    event.preventDefault();
    showToClass(href);
  }
  return (
    <a
      className="talk-lab-link"
      href={href}
      // The presenter's window stays with the talk.
      target={isPresenter ? '_blank' : undefined}
      onClick={follow}
    >
      {t({ pt: 'Abrir o modelo', en: 'Open the model' })}
    </a>
  );
}

/** Where the talk is, and a button for what each key does. */
export function Bar(): ReactNode {
  const { t } = useWords();
  const index = useTalk(({ position }) => position.index);
  const step = useTalk(({ position }) => position.step);
  const isPresenter = useTalk(({ mode }) => mode === 'presenter');
  const route = useTalk((talk) => talk.route);
  const tool = useTalk((talk) => talk.tool);
  const isCounting = useTalk((talk) => !!talk.isCounting);
  const hasInk = useInk(({ strokes }) => strokes.length > 0);
  const poll = usePoll();
  const tally = !isPresenter && isCounting && poll;
  const { id, steps } = SLIDES[index];
  const part = PARTS.find(({ slides }) => slides.some((slide) => slide.id === id))!;
  const isOnRoute = route.includes(index);
  const before = route.filter((stop) => stop < index).length;
  const done = (before + (isOnRoute ? (step + 1) / steps.length : 0)) / route.length;
  const here = { index, step, moved: {} };
  const home = t({ pt: 'Sair para a página inicial', en: 'Leave for the home page' });
  return (
    <nav
      className="talk-bar"
      aria-label={t({ pt: 'Palestra', en: 'Talk' })}
      data-inking={!!tool || hasInk}
      style={{ '--done': done } as CSSProperties}
    >
      {!isPresenter && (
        <a className="icon-button" href="#/" aria-label={home} title={home}>
          <Icon name="home" />
        </a>
      )}
      <span className="talk-part">{t(part.title)}</span>
      {tally && <Tally key={tally.name} poll={tally} />}
      {poll && !isPresenter && <CommandButton name="hands" icon="hand" aria-pressed={isCounting} />}
      {index === route[0] && !step && (
        <div className="talk-setup">
          <ClearHands />
          {!index && <RouteSwitch />}
        </div>
      )}
      {index ? <LabLink /> : <LanguageSwitch />}
      {hasInk && <CommandButton name="erase" icon="eraser" />}
      <CommandButton name="pen" icon="pen" aria-pressed={tool === 'pen'} />
      <CommandButton name="pointer" icon="pointer" aria-pressed={tool === 'pointer'} />
      <CommandButton name="phones" icon="phone" />
      <CommandButton name="overview" icon="grid" />
      {!isPresenter && <CommandButton name="presenter" icon="notes" />}
      {document.fullscreenEnabled && <CommandButton name="fullScreen" icon="expand" />}
      <CommandButton name="help" icon="help" />
      <CommandButton name="previous" icon="left" disabled={turnOn(route, here, -1) === here} />
      {/* One piece of text, which React replaces whole even after a browser has translated it. */}
      <span className="talk-count">{`${isOnRoute ? before + 1 : '–'}/${route.length}`}</span>
      <CommandButton name="next" icon="right" disabled={turnOn(route, here, 1) === here} />
    </nav>
  );
}
