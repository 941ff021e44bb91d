import { useEffect } from 'react';
import { create } from 'zustand';
import { absolute, navigate } from '../../ui/address';
import { usePreferences } from '../../ui/preferences';
import { type Mark, useInk } from './ink';
import { adopt, type Shared, sharedState, watchShared } from './shared';
import { hrefIn, useTalk } from './talk';

// The projected window and the presenter's talk by `postMessage`. Unlike a channel or storage, it
// works between two windows of a local file, and joins only the two that belong together.

const WINDOW_NAME = 'hidra-partner';
/** A window forgets the one it opened when it is reloaded, so that one keeps calling. */
const CALL_INTERVAL = 500;

const BLOCKED = {
  pt: 'O navegador bloqueou a segunda janela. Permite janelas deste site e tenta outra vez.',
  en: 'The browser blocked the second window. Allow pop-ups for this site and try again.',
};

type Message =
  | { hidra: 'call'; isNew: boolean }
  | { hidra: 'state'; state: Shared }
  /** The first `kept` strokes stay, and these follow. */
  | { hidra: 'ink'; kept: number; strokes: readonly Mark[]; spot?: Mark }
  | { hidra: 'shape'; shape: number }
  | { hidra: 'visit'; href: string }
  | { hidra: 'away' };

interface PartnerState {
  partner?: Window;
  /** The width of the projected slide over its height. */
  shape?: number;
  /** The projected window has left the talk for another page, and may have been called back. */
  absence?: 'away' | 'recalled';
}

/** Each local file is an origin of its own, with no name to address it by. */
const isFile = location.protocol === 'file:';

export const usePartner = create<PartnerState>(() => ({}));

function post(message: Message, to = usePartner.getState().partner): void {
  to?.postMessage(message, isFile ? '*' : location.origin);
}

function postAll(): void {
  post({ hidra: 'state', state: sharedState() });
  post({ hidra: 'ink', kept: 0, ...useInk.getState() });
}

/** Opens the presenter's window from the projected one, or the other way round. */
export function openPartner(): void {
  const { partner } = usePartner.getState();
  if (partner && !partner.closed) return partner.focus();
  const other = useTalk.getState().mode === 'presenter' ? 'slides' : 'presenter';
  // The name must differ from this window's own, or the address would open here.
  const opened = open(
    absolute(hrefIn(other, usePreferences.getState().language)),
    `${WINDOW_NAME}-${Date.now()}`,
    'popup,width=1200,height=720',
  );
  usePartner.setState({ partner: opened ?? undefined }, true);
  useTalk.setState({ fault: opened ? undefined : BLOCKED });
}

/** Out of the talk a window hears no messages, but it can be given an address. */
function steerPartner(href: string): void {
  const { partner } = usePartner.getState();
  if (partner && !partner.closed) partner.location.href = absolute(href);
}

/** Takes the projected window to another page of the site. */
export function showToClass(href: string): void {
  if (usePartner.getState().absence) steerPartner(href);
  else post({ hidra: 'visit', href });
}

export function recallClass(): void {
  usePartner.setState({ absence: 'recalled' });
  steerPartner(hrefIn('slides', usePreferences.getState().language));
}

const isProjected = (): boolean => useTalk.getState().mode !== 'presenter';

/** Keeps this window and its partner on the same step, with the same sliders, votes and ink. */
export function useInStep(): void {
  useEffect(() => {
    const parent: Window | null = window.name.startsWith(WINDOW_NAME) ? window.opener : null;
    const isForClass = isProjected();
    let agreed = JSON.stringify(sharedState());
    let isAdopting = false;
    let hasHeard = false;
    let hasTold = false;

    function tell(): void {
      const state = sharedState();
      if (isAdopting || JSON.stringify(state) === agreed) return;
      agreed = JSON.stringify(state);
      if (usePartner.getState().absence === 'away') recallClass();
      else post({ hidra: 'state', state });
    }

    function quietly(change: () => void): void {
      isAdopting = true;
      change();
      isAdopting = false;
      agreed = JSON.stringify(sharedState());
    }

    function hear({ data, origin, source }: MessageEvent<Message | null>): void {
      const isOurs = isFile ? /^(null|file:)/.test(origin) : origin === location.origin;
      if (!isOurs || !source || !data?.hidra) return;
      const { partner, absence } = usePartner.getState();
      if (data.hidra === 'call' || data.hidra === 'state') {
        if (source !== partner || absence)
          usePartner.setState({ partner: source as Window, absence: undefined });
        if (absence === 'recalled') return postAll();
      } else if (source !== partner) return;

      switch (data.hidra) {
        case 'call':
          // Whichever of the two has just arrived, the opener's position is the one that counts.
          if (data.isNew || !hasTold) postAll();
          hasTold = true;
          return;
        case 'state':
          hasHeard = true;
          return quietly(() => adopt(data.state));
        case 'ink': {
          const strokes = [...useInk.getState().strokes.slice(0, data.kept), ...data.strokes];
          return quietly(() => useInk.setState({ strokes, spot: data.spot }));
        }
        case 'shape':
          return usePartner.setState({ shape: data.shape });
        case 'visit':
          useTalk.setState({ isSuspended: true });
          return navigate(data.href);
        case 'away':
          if (!isProjected()) usePartner.setState({ absence: 'away' });
      }
    }

    function call(): void {
      if (usePartner.getState().partner?.closed) usePartner.setState({}, true);
      if (parent && !parent.closed) post({ hidra: 'call', isNew: !hasHeard }, parent);
      const slide = usePartner.getState().partner && document.querySelector('.live-slide');
      if (isProjected() && slide?.clientHeight)
        post({ hidra: 'shape', shape: slide.clientWidth / slide.clientHeight });
    }

    addEventListener('message', hear);
    const timer = setInterval(call, CALL_INTERVAL);
    const stops = [
      ...watchShared(tell),
      useInk.subscribe(({ strokes, spot }, before) => {
        const changed = strokes.findIndex((stroke, i) => stroke !== before.strokes[i]);
        const kept = changed < 0 ? strokes.length : changed;
        if (isAdopting) return;
        if (usePartner.getState().absence === 'away' && strokes !== before.strokes) recallClass();
        else post({ hidra: 'ink', kept, strokes: strokes.slice(kept), spot });
      }),
    ];
    // An opener that is back from another page need not wait for a call.
    if (!parent && usePartner.getState().partner) {
      post({ hidra: 'state', state: sharedState() });
      hasTold = true;
    }
    call();
    return () => {
      removeEventListener('message', hear);
      clearInterval(timer);
      stops.forEach((stop) => stop());
      if (isForClass) post({ hidra: 'away' });
    };
  }, []);
}
