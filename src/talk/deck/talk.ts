import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Language, Text } from '../../language/text';
import { type Address, currentAddress, hrefTo, rewriteAddress, useAddress } from '../../ui/address';
import { SLIDES } from '../script/slides';
import { type Position, type Query, readPosition, startOf, turn, writePosition } from './position';
import { readRoute, type Route, stopsFrom, USUAL, writeRoute } from './route';

export const PAPERS = ['handout', 'compact', 'notes'] as const;
export type Paper = (typeof PAPERS)[number];
const MODES = ['slides', 'presenter', ...PAPERS] as const;
type Mode = (typeof MODES)[number];
export type Tool = 'pen' | 'pointer';
export type Overlay = 'overview' | 'help' | 'phones' | 'notes';

interface TalkState {
  position: Position;
  route: Route;
  mode: Mode;
  isBlack: boolean;
  tool?: Tool;
  /** The fields for a show of hands are out. The presenter's always are. */
  isCounting?: boolean;
  overlay?: Overlay;
  /** What was wrong with the address, or with opening a second window. */
  fault?: Text;
  /** It was left for a model's page, so plain `#/talk` comes back to the same place. */
  isSuspended?: boolean;
  /** The address that the visitor last came in by. */
  entry?: Address;
}

export const useTalk = create<TalkState>(() => ({
  position: startOf(0),
  route: USUAL,
  mode: 'slides',
  isBlack: false,
}));

export const goTo = (position: Position): void =>
  useTalk.setState({
    position,
    isBlack: false,
    isCounting: false,
    overlay: undefined,
    fault: undefined,
  });

export const turnOn = (route: Route, from: Position, by: 1 | -1): Position =>
  turn(SLIDES, from, by, stopsFrom(route, from.index));

export function advance(by: 1 | -1): void {
  const { route, position } = useTalk.getState();
  goTo(turnOn(route, position, by));
}

export const chooseRoute = (route: Route): void => useTalk.setState({ route, fault: undefined });

export const toggleTool = (tool: Tool): void =>
  useTalk.setState((talk) => ({ tool: talk.tool === tool ? undefined : tool, overlay: undefined }));

export const move = (moved: Query): void =>
  useTalk.setState(({ position }) => ({ position: { ...position, moved } }));

export const show = (overlay?: Overlay): void => useTalk.setState({ overlay, isBlack: false });

export const toggleBlack = (): void =>
  useTalk.setState(({ isBlack }) => ({ isBlack: !isBlack, overlay: undefined }));

export function addressOf(
  { position, route }: Pick<TalkState, 'position' | 'route'>,
  mode: Mode,
): { path: string; query: Query } {
  const { path, query } = writePosition(SLIDES, position);
  return { path, query: { ...query, ...writeRoute(route), ...(mode !== 'slides' && { mode }) } };
}

/** A link to where the talk is, in another mode. */
export function hrefIn(mode: Mode, lang: Language, talk = useTalk.getState()): string {
  const { path, query } = addressOf(talk, mode);
  return hrefTo(path, { ...query, lang });
}

function writeAddress(): void {
  const talk = useTalk.getState();
  const { path, query } = addressOf(talk, talk.mode);
  rewriteAddress(query, path);
}

const isInTalk = ({ path }: Address): boolean => path.split('/')[1] === 'talk';

function readAddress(address: Address): void {
  const { isSuspended, position: left, route: kept, entry } = useTalk.getState();
  if (address === entry || !isInTalk(address)) return;
  const chosen = readRoute(address.query);
  const route = isSuspended && !address.query.has('route') ? kept : chosen.route;
  const { position, fault = chosen.fault } = readPosition(SLIDES, address, route[0]);
  const asked = address.query.get('mode');
  useTalk.setState({
    // A copy, so that the place resumed is written to the address.
    position: isSuspended && address.path === '/talk' ? { ...left } : position,
    route,
    mode: MODES.find((mode) => mode === asked) ?? 'slides',
    fault,
    isBlack: false,
    overlay: undefined,
    isCounting: false,
    isSuspended: false,
    entry: address,
  });
}

/** Starts the talk from the address, follows it and writes back to it. False until it has begun. */
export function useAddressedTalk(): boolean {
  useLayoutEffect(() => {
    const stopWriting = useTalk.subscribe(({ position, route, mode }, before) => {
      const hasChanged =
        position !== before.position || route !== before.route || mode !== before.mode;
      if (hasChanged && isInTalk(currentAddress())) writeAddress();
    });
    const stopReading = useAddress.subscribe(readAddress);
    readAddress(useAddress.getState());
    return () => {
      stopReading();
      stopWriting();
    };
  }, []);
  const address = useAddress();
  return useTalk(({ entry }) => entry) === address;
}
