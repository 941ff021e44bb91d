import { useLab } from '../../lab/context';
import { DIGITS } from '../../lab/panel/digits';
import type { Numbers, Result } from '../../lab/Results';
import { en, pt } from '../../language/tags';
import { isDriven } from '../../models/driven';
import { useFate, useRun } from './analysis';
import { instant, shownOf, symbolOf } from './names';

export function useNumbers(): Numbers {
  const { model } = useLab(isDriven);
  const [{ run, job }, fate] = [useRun(), useFate()];
  const { times, values, bounds } = run;
  const last = values[0].length - 1;
  const when = instant(model.equation, times?.[last] ?? model.equation.origin + last);
  const digits = times ? DIGITS.orbit : 10;
  const results = (last < 0 ? [] : shownOf(model)).flatMap((i): Result[] => {
    const name = symbolOf(model, i);
    const trend = fate.result?.trends?.[i];
    return [
      {
        label: {
          pt: pt`Último valor de ${name} (${when})`,
          en: en`Last value of ${name} (${when})`,
        },
        value: values[i][last],
        digits,
      },
      {
        label: {
          pt: pt`Mínimo e máximo de ${name} até aí`,
          en: en`Lowest and highest ${name} up to then`,
        },
        value: bounds[i],
      },
      {
        label: {
          pt: pt`Período de ${name} a longo prazo`,
          en: en`Period of ${name} in the long run`,
        },
        value: trend?.kind === 'repeats' ? trend.period : undefined,
      },
      {
        label: {
          pt: pt`Mínimo e máximo de ${name} a longo prazo`,
          en: en`Lowest and highest ${name} in the long run`,
        },
        value: trend && 'range' in trend ? trend.range : undefined,
      },
      {
        label: { pt: pt`Limite estimado de ${name}`, en: en`Estimated limit of ${name}` },
        value: trend && 'level' in trend ? trend.level : undefined,
      },
    ];
  });
  return { results, isBusy: job.isBusy || fate.isBusy };
}
