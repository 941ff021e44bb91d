import { useMemo } from 'react';
import { type Continuum, continuaOf } from '../../../engine/flows/continuum';
import type { State } from '../../../engine/flows/flow';
import { valueOf } from '../../../engine/formula/rule';
import { nameToTex } from '../../../engine/formula/symbols';
import { idlePopulations } from '../../../engine/maps/several/equilibria';
import { lastStep, stateAt } from '../../../engine/maps/several/orbit';
import { STABILITY } from '../../../lab/charts/stability';
import { useLab } from '../../../lab/context';
import type { Numbers, Result } from '../../../lab/Results';
import { both, en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { resolve } from '../../../models/fields';
import { shownOf } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { useAnalysis } from './analysis';
import { describeStop, isNamed, symbolOf, termOf, thresholdName, type Told } from './names';
import { termStop } from './run';
import { useBranches, useFate } from './useSystemJob';

const MOST_LISTED = 6;
const NOT_ISOLATED = { pt: 'Equilíbrios não isolados', en: 'Equilibria that are not isolated' };

/** The continuum that the orbit ends on is best named by where it ends. */
function withReached(continua: Continuum[], state?: State): Continuum[] {
  if (!state) return continua;
  const absent = state.flatMap((x, i) => (x ? [] : i));
  const holdsIt = (other: Continuum): boolean =>
    !other.through && other.absent.every((i) => absent.includes(i));
  if (continua.some(holdsIt)) return continua;
  const others = continua.filter((other) => other.absent.join() !== absent.join());
  return [{ absent, through: state }, ...others];
}

function describeContinuum(told: Told, { absent, through }: Continuum): Text {
  const shown = shownOf(told.model);
  if (through) {
    const example = tuple(shown.map((i) => through[i]));
    return {
      pt: pt`um contínuo deles, que passa por ${example}`,
      en: en`a continuum of them, through ${example}`,
    };
  }
  const zeros = shown.filter((i) => absent.includes(i)).map((i) => symbolOf(told, i));
  const where = `$${zeros.join('=')}=0$`;
  return zeros.length
    ? {
        pt: `um contínuo: todos os estados com ${where}`,
        en: `a continuum: every state with ${where}`,
      }
    : { pt: 'um contínuo deles', en: 'a continuum of them' };
}

export function useNumbers(): Numbers {
  const lab = useLab(isSystem);
  const { model, settings } = lab;
  const { system, run, equilibria, reproduction } = useAnalysis();
  const outlook = useFate();
  const { sweep = '' } = settings.choices;
  const along = useBranches(sweep);
  const fate = outlook.result;
  const later = fate && 'stop' in fate ? fate.stop : undefined;
  const stop = run.stop ?? (later && termStop(model, later));
  const total = resolve(model.closedForms.total, settings);
  const { shown } = run;
  const pick = (state: readonly number[]): number[] => shown.map((i) => state[i]);
  function inBrackets(write: (variable: number) => string): string {
    const list = shown.map(write).join();
    return shown.length > 1 ? `$(${list})$` : `$${list}$`;
  }
  const [last, index] = [stateAt(run), String((model.origin ?? 0) + lastStep(run))];
  const [ending, limit, level] = [
    inBrackets((i) => termOf(lab, i, index)),
    inBrackets((i) => symbolOf(lab, i)),
    inBrackets((i) => `${symbolOf(lab, i)}^*`),
  ];
  const isOurs = isNamed(lab);
  const continua = useMemo(() => (isOurs ? [] : continuaOf(system.change)), [isOurs, system]);
  const reached = fate?.kind === 'equilibrium' && !fate.isAlone ? fate.point.state : undefined;
  const unlisted = equilibria.length - MOST_LISTED;
  const swept = `$${nameToTex(along.answered?.parameter ?? sweep)}$`;

  const results: Result[] = [
    {
      label:
        shown.length > 1
          ? { pt: `Último estado, ${ending}`, en: `Last state, ${ending}` }
          : { pt: `Último termo, ${ending}`, en: `Last term, ${ending}` },
      value: last,
    },
    {
      label:
        stop?.reason === 'underflow' || (stop?.reason === 'overflow' && !isOurs)
          ? { pt: 'Primeiro passo por calcular', en: 'First step not computed' }
          : { pt: 'Primeiro passo impossível', en: 'First impossible step' },
      value: stop?.step,
      note: stop && describeStop(lab, stop),
    },
    {
      label: { pt: `Limite, ${limit}`, en: `Limit, ${limit}` },
      value: fate?.kind === 'equilibrium' ? pick(fate.point.state) : undefined,
    },
    {
      label: {
        pt: 'Limite da razão entre termos seguidos',
        en: 'Limit of the ratio of successive terms',
      },
      value: fate?.kind === 'unbounded' && !isOurs ? fate.ratio : undefined,
      digits: 8,
    },
    {
      label: { pt: 'Período do ciclo', en: 'Period of the cycle' },
      value: fate?.kind === 'cycle' ? fate.states.length : undefined,
    },
    {
      label: { pt: 'Expoente de Lyapunov', en: 'Lyapunov exponent' },
      value: fate?.kind === 'chaos' ? fate.exponent : undefined,
      digits: 2,
    },
    {
      label: {
        pt: 'Número de reprodução, $\\mathcal{R}_0$',
        en: 'Reproduction number, $\\mathcal{R}_0$',
      },
      value: reproduction,
    },
    {
      label: { pt: `Total, $P_{${index}}$`, en: `Total, $P_{${index}}$` },
      value: total && last.reduce((sum, x) => sum + x),
    },
    {
      label: { pt: 'O total tende para', en: 'The total tends to' },
      value: total && valueOf(total.limit, settings.numbers),
    },
    ...equilibria
      .slice(0, MOST_LISTED)
      .flatMap(({ state, eigenvalues, radius, stability }): Result[] => [
        {
          label: { pt: `Equilíbrio, ${level}`, en: `Equilibrium, ${level}` },
          value: pick(state),
          note: STABILITY[stability].name,
        },
        {
          label: { pt: 'Valores próprios, partes reais', en: 'Eigenvalues, real parts' },
          value: eigenvalues.map(({ re }) => re),
        },
        {
          label: { pt: 'Valores próprios, partes imaginárias', en: 'Eigenvalues, imaginary parts' },
          value: eigenvalues.some(({ im }) => im) ? eigenvalues.map(({ im }) => im) : undefined,
        },
        {
          label: { pt: 'Maior módulo', en: 'Largest modulus' },
          value: eigenvalues.length ? radius : undefined,
          digits: 8,
        },
      ]),
    {
      label: { pt: 'Outros equilíbrios', en: 'Other equilibria' },
      note:
        unlisted > 0
          ? {
              pt: pt`pelo menos mais ${unlisted}, mais longe da órbita`,
              en: en`at least ${unlisted} more, further from the orbit`,
            }
          : undefined,
    },
    ...(isOurs ? idlePopulations(system) : []).map((i) => ({
      label: NOT_ISOLATED,
      note: {
        pt: `qualquer valor de $${symbolOf(lab, i)}$, sem os outros grupos`,
        en: `any value of $${symbolOf(lab, i)}$, without the other groups`,
      },
    })),
    ...(isOurs ? [] : withReached(continua, reached)).map((continuum) => ({
      label: NOT_ISOLATED,
      note: describeContinuum(lab, continuum),
    })),
    ...(along.result?.thresholds ?? []).map(({ kind, value }) => ({
      label: both`${swept}: ${thresholdName(kind, isOurs)}`,
      value,
    })),
  ];
  return { results, isBusy: outlook.isBusy || along.isBusy };
}
