import { type BasinCells, type Basins, basins as findBasins } from '../../../engine/flows/basins';
import { branches as findBranches } from '../../../engine/flows/branches';
import { continuaOf, type Continuum } from '../../../engine/flows/continuum';
import type { Cycle } from '../../../engine/flows/cycle';
import { type Band, envelope as findEnvelope } from '../../../engine/flows/envelope';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { amongClosedOrbits, type Fate, fate, ownFate } from '../../../engine/flows/fate';
import { cliffs as findCliffs, endings as findEndings } from '../../../engine/flows/fatesAlong';
import { createFlow, type Flow, type FlowSpec, type State } from '../../../engine/flows/flow';
import { portray } from '../../../engine/flows/portrait';
import { separatrices } from '../../../engine/flows/separatrices';
import type { Interval } from '../../../engine/numerics/grid';
import { type Task, within } from '../../../engine/numerics/task';
import { shared } from '../../../lab/jobs/shared';
import { type Run, run, type RunRequest } from './runs';

export interface OutlookRequest {
  spec: FlowSpec;
  start: State;
  /** Whether the model's invariant shows that they do. */
  orbitsClose: boolean;
  /** Whether a stop at zero is a collapse, and so a fate like any other. */
  isHarvest: boolean;
}

/** What lies ahead of one start, and what else the flow can do. */
export interface Outlook extends Pick<Flow, 'floors' | 'keepsSide'> {
  fate: Fate;
  rests: Equilibrium[];
  continua: Continuum[];
  cycles: Cycle[];
  /** The orbits into the saddles of a plane flow, as lists of x and of y. */
  borders: number[][][];
}

/** A flow along one of its parameters. */
export interface Family {
  spec: FlowSpec;
  name: string;
  range: Interval;
  catchRate?: string;
}

/** The verdict, the basins and every new start all ask for the same portrait. */
const portraitOf = shared((spec: FlowSpec) => portray(createFlow(spec)));

function* outlook({ spec, start, orbitsClose, isHarvest }: OutlookRequest): Task<Outlook> {
  const known = yield* portraitOf(spec);
  const { rests, cycles } = known;
  const flow = createFlow(spec);
  const borders = flow.size === 2 ? separatrices(flow, rests) : [];
  yield { done: 0 };
  const found = (isHarvest ? fate : ownFate)(flow, start, known);
  const end = orbitsClose ? amongClosedOrbits(found, start) : found;
  return {
    fate: end,
    rests,
    continua: continuaOf(flow),
    floors: flow.floors,
    keepsSide: flow.keepsSide,
    cycles,
    borders,
  };
}

interface BasinsRequest {
  spec: FlowSpec;
  box: readonly Interval[];
  cells: BasinCells;
}

function* basins({ spec, box, cells }: BasinsRequest): Task<Basins | null> {
  const known = yield* portraitOf(spec);
  const attracts = [...known.rests, ...known.cycles].some(
    ({ stability }) => stability === 'stable',
  );
  return attracts ? yield* findBasins(createFlow(spec), box, known, cells) : null;
}

function* runs(requests: RunRequest[]): Task<Run[]> {
  const found: Run[] = [];
  for (const request of requests) {
    yield { done: found.length / requests.length };
    found.push(run(request));
  }
  return found;
}

const branches = shared(({ spec, name, range, catchRate }: Family) =>
  findBranches(spec, name, range, catchRate),
);

function* envelope({ start, ...family }: Family & { start: State }): Task<Band[]> {
  const { landmarks } = yield* within(branches(family));
  return yield* findEnvelope(family.spec, family.name, family.range, landmarks, start);
}

const cliffs = ({ spec, name, range, start }: Family & { start: State }): Task<number[]> =>
  findCliffs(spec, name, range, start);

const endings = ({
  spec,
  name,
  range,
  start,
  catchRate,
}: Family & { start: State }): ReturnType<typeof findEndings> =>
  findEndings(spec, name, range, start, !!catchRate);

export const jobs = { outlook, basins, runs, branches, envelope, cliffs, endings };
