import { isLanguage } from '../../language/text';
import { prefer, usePreferences } from '../../ui/preferences';
import { SLIDES } from '../script/slides';
import { readCounts, useHands, writeCounts } from './hands';
import { readPosition, writePosition } from './position';
import { readRoute } from './route';
import { addressOf, type Tool, useTalk } from './talk';

/** What the projected window and the presenter's have in common, apart from the ink. */
export interface Shared {
  path: string;
  query: string;
  isBlack: boolean;
  overlay?: 'phones' | 'notes';
  tool?: Tool;
  hands: string;
}

export function sharedState(): Shared {
  const talk = useTalk.getState();
  const { isBlack, overlay, tool } = talk;
  const { path, query } = addressOf(talk, 'slides');
  const lang = usePreferences.getState().language;
  return {
    path,
    query: new URLSearchParams({ ...query, lang }).toString(),
    isBlack,
    overlay: overlay === 'phones' || overlay === 'notes' ? overlay : undefined,
    tool,
    hands: writeCounts(useHands.getState().counts),
  };
}

export function adopt({ path, query: written, isBlack, overlay, tool, hands }: Shared): void {
  const query = new URLSearchParams(written);
  const language = query.get('lang');
  const { position } = readPosition(SLIDES, { path, query });
  const [there, here] = [position, useTalk.getState().position].map((each) =>
    JSON.stringify(writePosition(SLIDES, each)),
  );
  useTalk.setState({
    // The same position anew would cut a slider's glide short.
    ...(there !== here && { position, isCounting: false }),
    route: readRoute(query).route,
    isBlack,
    overlay,
    tool,
    fault: undefined,
  });
  if (hands !== writeCounts(useHands.getState().counts))
    useHands.setState({ counts: readCounts(hands) });
  if (isLanguage(language) && language !== usePreferences.getState().language) prefer({ language });
}

/** Calls back at each change that may matter. Gives the ways to stop. */
export const watchShared = (onChange: () => void): (() => void)[] =>
  [useTalk, usePreferences, useHands].map((store) => store.subscribe(onChange));
