import { nameToTex } from '../../../engine/formula/symbols';
import { exponentOf } from '../../../engine/maps/one/fate';
import type { FixedPoint } from '../../../engine/maps/one/fixedPoints';
import { STABILITY } from '../../../lab/charts/stability';
import { useLab } from '../../../lab/context';
import type { Numbers, Result } from '../../../lab/Results';
import { both, digits } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { specOf } from '../../../models/map';
import { isMap } from '../../../models/views';
import { useAnalysis } from './analysis';
import { letterOf } from './letter';
import { thresholdsOf } from './thresholds';
import { useBifurcations, useMapJob } from './useMapJob';
import { describeContinuum, describeCorner, describeStop } from './words';

const PROVED: Text = { pt: 'sim, está provado', en: 'yes, proved' };
const NOT_PROVED: Text = {
  pt: 'não fica provado por este critério',
  en: 'not proved by this criterion',
};

const FURTHER: Text = { pt: 'há mais, mais longe', en: 'there are more, further away' };

export function useNumbers(): Numbers {
  const { model, settings } = useLab(isMap);
  const { map, orbit, equilibria, continua, hasMore, fate } = useAnalysis();
  const { sweep = '' } = settings.choices;
  const spec = specOf(model, settings);
  const along = useBifurcations(sweep);
  const long = useMapJob(
    'exponent',
    fate.kind === 'chaos' && !fate.isExact ? { ...spec, start: settings.numbers.x0 } : undefined,
  );
  const cycle = fate.kind === 'cycle' ? fate.cycle : undefined;
  const star = `${letterOf(model)}^*`;
  const last = (model.origin ?? 0) + orbit.values.length - 1;
  const latest = orbit.values.at(-1)!;
  const distance = ({ x }: FixedPoint): number => Math.abs(x - latest);
  const listed =
    map.isSigned || hasMore
      ? [...equilibria].sort((a, b) => distance(a) - distance(b))
      : equilibria;
  const symbol = `$${nameToTex(along.result?.parameter ?? sweep)}$`;

  const results: Result[] = [
    {
      label: {
        pt: `Último valor, $${letterOf(model, last)}$`,
        en: `Last value, $${letterOf(model, last)}$`,
      },
      value: latest,
      note: orbit.stop && describeStop(orbit.stop, model),
    },
    ...continua.map((continuum) => ({
      label: { pt: 'Um contínuo de equilíbrios', en: 'A continuum of equilibria' },
      note: describeContinuum(continuum),
    })),
    ...listed.flatMap(({ x, slope, sides, stability }) => [
      {
        label: { pt: `Equilíbrio, $${star}$`, en: `Equilibrium, $${star}$` },
        value: x,
        note: STABILITY[stability].name,
      },
      {
        label: { pt: `Declive nesse equilíbrio, $f'(${star})$`, en: `Slope there, $f'(${star})$` },
        value: sides ? undefined : slope,
        note: sides && describeCorner(sides),
      },
    ]),
    {
      label: { pt: 'Outros equilíbrios', en: 'Other equilibria' },
      note: hasMore ? FURTHER : undefined,
    },
    {
      label: {
        pt: 'O equilíbrio atrai todas as populações positivas?',
        en: 'Does the equilibrium attract every positive population?',
      },
      note:
        model.provedGlobal && equilibria.some(({ x }) => x > 0)
          ? model.provedGlobal(spec.parameters)
            ? PROVED
            : NOT_PROVED
          : undefined,
    },
    { label: { pt: 'Período do ciclo', en: 'Period of the cycle' }, value: cycle?.period },
    { label: { pt: 'Valores do ciclo', en: 'Values of the cycle' }, value: cycle?.points },
    {
      label: { pt: 'Multiplicador do ciclo', en: 'Multiplier of the cycle' },
      value: cycle?.multiplier,
    },
    {
      label: { pt: 'Expoente de Lyapunov', en: 'Lyapunov exponent' },
      value: long.result?.value ?? exponentOf(fate),
      digits: fate.kind === 'chaos' ? 3 : undefined,
      note: long.result ? both`± ${digits(2 * long.result.error, 1)}` : undefined,
    },
    ...(along.result ? thresholdsOf(along.result) : []).map(({ value, label }) => ({
      label: both`${symbol}: ${label}`,
      value,
    })),
    {
      label: { pt: `${symbol}: duplicações de período`, en: `${symbol}: period doublings` },
      value: along.result?.doublings.map(({ value }) => value),
      digits: 8,
    },
  ];
  return { results, isBusy: along.isBusy || long.isBusy };
}
