import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import type { Text } from '../../language/text';
import { SLIDES } from '../script/slides';
import { RESTORE } from '../slide/Lapse';
import { pollAt } from './hands';
import { erase } from './ink';
import { openPartner } from './partner';
import { startOf } from './position';
import { advance, goTo, move, type Overlay, show, toggleBlack, toggleTool, useTalk } from './talk';
import { HANDS } from './Tally';

interface Command {
  /** As `KeyboardEvent.key` names them, with letters in lower case. */
  keys: readonly string[];
  label: Text;
  run: () => void;
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  // A browser may refuse, and the talk then goes on in its window.
  else if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

const toggle = (overlay: Overlay) => (): void =>
  show(useTalk.getState().overlay === overlay ? undefined : overlay);

function toggleCounting(): void {
  const { position, mode, isCounting } = useTalk.getState();
  if (!pollAt(SLIDES[position.index], position.step)) return;
  const isWanted = mode === 'presenter' || !isCounting;
  flushSync(() => useTalk.setState({ isCounting: isWanted, overlay: undefined }));
  // On a touch screen the focus would raise a keyboard over the question.
  if (!matchMedia('(pointer: coarse)').matches)
    document.querySelector<HTMLElement>('.tally input')?.focus();
}

// Clickers send F5 for their "start" button and a full stop for "blank".
export const COMMANDS = {
  next: {
    keys: ['PageDown', 'ArrowRight', 'ArrowDown', ' '],
    label: { pt: 'Avançar', en: 'Next' },
    run: () => advance(1),
  },
  previous: {
    keys: ['PageUp', 'ArrowLeft', 'ArrowUp'],
    label: { pt: 'Recuar', en: 'Back' },
    run: () => advance(-1),
  },
  first: {
    keys: ['Home'],
    label: { pt: 'Primeiro diapositivo', en: 'First slide' },
    run: () => goTo(startOf(useTalk.getState().route[0])),
  },
  last: {
    keys: ['End'],
    label: { pt: 'Último diapositivo', en: 'Last slide' },
    run: () => goTo(startOf(useTalk.getState().route.at(-1)!)),
  },
  restore: { keys: ['r'], label: RESTORE, run: () => move({}) },
  hands: { keys: ['v'], label: HANDS, run: toggleCounting },
  pen: { keys: ['d'], label: { pt: 'Caneta', en: 'Pen' }, run: () => toggleTool('pen') },
  pointer: {
    keys: ['l'],
    label: { pt: 'Ponteiro', en: 'Pointer' },
    run: () => toggleTool('pointer'),
  },
  erase: { keys: ['e'], label: { pt: 'Apagar os traços', en: 'Erase the ink' }, run: erase },
  fullScreen: {
    keys: ['f', 'F5'],
    label: { pt: 'Ecrã inteiro', en: 'Full screen' },
    run: toggleFullScreen,
  },
  black: { keys: ['b', '.'], label: { pt: 'Ecrã negro', en: 'Black screen' }, run: toggleBlack },
  overview: {
    keys: ['o'],
    label: { pt: 'Diapositivos e duração', en: 'Slides and length' },
    run: toggle('overview'),
  },
  phones: {
    keys: ['q'],
    label: { pt: 'Código QR para a turma', en: 'QR code for the class' },
    run: toggle('phones'),
  },
  notes: {
    keys: ['n'],
    label: { pt: 'Notas deste diapositivo', en: 'Notes for this slide' },
    run: toggle('notes'),
  },
  presenter: {
    keys: ['p'],
    label: { pt: 'Janela do apresentador', en: 'Presenter window' },
    run: openPartner,
  },
  help: { keys: ['?', 'h'], label: { pt: 'Ajuda', en: 'Help' }, run: toggle('help') },
} satisfies Record<string, Command>;

const SLIDERS = '[type=range], [role=slider]';

/** A slide's fields hold numbers: most letters are no use there, nor an arrow at the end of its way. */
function isForField(key: string, field: HTMLInputElement): boolean {
  const { value, selectionStart, selectionEnd } = field;
  // A clicker must be able to bring the answer straight after a count.
  if (field.closest('.tally') && /^(ArrowRight| |\.)$/.test(key)) return false;
  if (key === 'ArrowRight') return selectionStart !== value.length;
  if (key === 'ArrowLeft') return selectionEnd !== 0;
  return !/^([a-df-z?]|ArrowUp|ArrowDown)$/.test(key);
}

/** Whether the key has a job to do where the focus is. A clicker's keys never have. */
function isTaken(key: string, { repeat, shiftKey, target: focus }: KeyboardEvent): boolean {
  const target = focus as Element;
  if (/^(Page|F5)/.test(key)) return false;
  if (target.matches('select')) return true;
  if (target.matches('[type=text]')) {
    const isEditing = repeat || (shiftKey && key.length > 1);
    return isEditing || isForField(key, target as HTMLInputElement);
  }
  if (key === ' ') return target.matches('button, [type=checkbox], dialog *');
  return /^(Arrow|Home|End)/.test(key) && target.matches(`${SLIDERS}, dialog, dialog *`);
}

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const { isBlack, overlay } = useTalk.getState();
  if (key === 'Escape' && isBlack) return toggleBlack();
  if (key === 'Escape' && !overlay) return useTalk.setState({ tool: undefined, isCounting: false });
  const command = Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(key));
  if (!command || isTaken(key, event)) return;
  event.preventDefault();
  (key === ' ' && event.shiftKey ? COMMANDS.previous : command).run();
}

/** Some clickers send arrows or a space, so what was only clicked or dragged gives the keys back. */
function release(): void {
  const focused = document.activeElement;
  if (focused?.matches(`:is(${SLIDERS}, button):not(dialog *)`)) (focused as HTMLElement).blur();
}

export function useKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('keydown', press, options);
    addEventListener('pointerup', release, options);
    // A finger gives the focus only after it is lifted.
    addEventListener('click', ({ detail }) => detail && release(), options);
    return () => listening.abort();
  }, []);
}
