import type { Cycle } from '../../../engine/flows/cycle';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import type { Fate } from '../../../engine/flows/fate';
import type { State } from '../../../engine/flows/flow';
import { type Attractor, isCycle } from '../../../engine/flows/portrait';
import {
  BREAKS_DOWN,
  CANNOT_TELL,
  joined,
  type RunFinding,
  SINGULARITIES,
} from '../../../lab/finding';
import { digits, en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import type { Outlook, OutlookRequest } from '../shared/jobs';
import { FAILURES, heldAtZero, symbolOf } from '../shared/names';
import { type Case, settling } from './settling';

const ON_CONTINUUM: Text = {
  pt: 'Há um contínuo de equilíbrios: aquele em que a órbita acaba depende do ponto de partida.',
  en: 'There is a continuum of equilibria: which one the orbit ends at depends on the start.',
};

function cycling({ period, stability }: Cycle): RunFinding {
  const length = digits(period, 3);
  return {
    claim: { course: 'swings' },
    headline: { pt: pt`Um ciclo de período ${length}.`, en: en`A cycle of period ${length}.` },
    reason: {
      stable: {
        pt: 'Uma oscilação um pouco menor cresce até ele; uma um pouco maior encolhe.',
        en: 'A slightly smaller swing grows to match it; a slightly larger one shrinks.',
      },
      neutral: {
        pt: 'A órbita fecha-se, mas não atrai as vizinhas: cada ponto de partida tem o seu ciclo.',
        en: 'The orbit closes, but does not draw in its neighbours: each start has its own cycle.',
      },
      unstable: {
        pt: 'É instável: o menor desvio afasta a órbita dele.',
        en: 'It is unstable: the least push takes the orbit away from it.',
      },
    }[stability],
  };
}

function unknown({ failure, singularity }: Extract<Fate, { kind: 'unknown' }>): RunFinding {
  if (singularity) {
    const fault = SINGULARITIES[singularity];
    return {
      ...BREAKS_DOWN,
      reason: {
        pt: pt`A órbita acaba num ponto em que a regra ${fault}.`,
        en: en`The orbit ends at a point where the rule ${fault}.`,
      },
    };
  }
  const why = failure ? FAILURES[failure] : undefined;
  return {
    ...CANNOT_TELL,
    reason: why
      ? { pt: pt`Antes de se ver o fim, ${why}.`, en: en`Before the end is in sight, ${why}.` }
      : {
          pt: 'Até onde a seguimos, a órbita não parou nem se repetiu.',
          en: 'As far as we followed it, the orbit neither stopped nor repeated.',
        },
  };
}

/** What a start in another basin would come to. */
function alternative(other: Attractor | undefined): Text | undefined {
  if (!other) return undefined;
  if (isCycle(other)) {
    return {
      pt: 'Há um ciclo estável, mas este ponto de partida está fora da sua bacia.',
      en: 'There is a stable cycle, but this start lies outside its basin.',
    };
  }
  if (other.type === 'collapse') {
    return { pt: 'Outras órbitas acabam em colapso.', en: 'Other starts end in collapse.' };
  }
  const place = tuple(other.state);
  return { pt: pt`Outras órbitas acabam em ${place}.`, en: en`Other starts end at ${place}.` };
}

function ownFinding({ fate }: Outlook, of: Case): RunFinding {
  switch (fate.kind) {
    case 'equilibrium':
      return settling(of, fate);
    case 'held':
      return heldAtZero(symbolOf(of.model, fate.hold.variable), fate.hold.time);
    case 'slides':
      return {
        claim: { course: 'unknown' },
        headline: {
          pt: 'A órbita fica presa num salto da regra.',
          en: 'The orbit is caught on a jump of the rule.',
        },
        reason: {
          pt: pt`Em $t$ = ${digits(fate.time, 3)} chega a ${tuple(fate.state)}, onde a regra a empurra de volta dos dois lados. As equações não dizem como continua.`,
          en: en`At $t$ = ${digits(fate.time, 3)} it reaches ${tuple(fate.state)}, where the rule pushes it back from both sides. The equations do not say how it goes on.`,
        },
      };
    case 'cycle':
      return cycling(fate.cycle);
    case 'chaos':
      return {
        claim: { course: 'swings' },
        headline: { pt: 'Parece caos.', en: 'It looks like chaos.' },
        reason: {
          pt: pt`Até onde a seguimos, a órbita não se repete e as vizinhas afastam-se dela: o expoente de Lyapunov é cerca de ${digits(fate.exponent, 2)}.`,
          en: en`As far as we followed it, the orbit does not repeat and its neighbours drift away: the Lyapunov exponent is about ${digits(fate.exponent, 2)}.`,
        },
      };
    case 'unbounded':
      return {
        claim: { course: 'grows' },
        headline: { pt: 'Parece crescer sem limite.', en: 'It seems to grow without limit.' },
        reason: {
          pt: 'Seguimos a órbita até mil milhões de vezes a escala habitual, e nada a travou.',
          en: 'We followed the orbit to a billion times the usual scale, and nothing held it back.',
        },
      };
    case 'unknown':
      return unknown(fate);
  }
}

function byNearness(rests: readonly Equilibrium[], start: State): Equilibrium[] {
  const gap = ({ state }: Equilibrium): number => Math.hypot(...state.map((x, i) => x - start[i]));
  return [...rests].sort((a, b) => gap(a) - gap(b));
}

/** `request` is what `outlook` answers, for the sliders may have moved on since. */
export function verdictOf(model: FlowModel, request: OutlookRequest, outlook: Outlook): RunFinding {
  const of = {
    model,
    start: request.start,
    isSigned: !!request.spec.rule.signed,
    floors: outlook.floors,
    keepsSide: outlook.keepsSide,
  };
  const { fate, rests, cycles } = outlook;
  const own = fate.kind === 'equilibrium' ? fate.equilibrium : fate.kind === 'cycle' && fate.cycle;
  const isRival = (end: Attractor): boolean =>
    end.stability === 'stable' &&
    end !== own &&
    (isCycle(end) || request.isHarvest || end.type !== 'collapse');
  const other = [...cycles, ...(request.isHarvest ? rests : byNearness(rests, request.start))].find(
    isRival,
  );
  const isOnContinuum = fate.kind === 'equilibrium' && fate.equilibrium.isOnContinuum;
  const finding = ownFinding(outlook, of);
  return {
    ...finding,
    reason: joined(finding.reason, isOnContinuum && ON_CONTINUUM, own && alternative(other)),
  };
}
