import {
  type HostParasite,
  type HostParasiteRun,
  infestationOf,
} from '../../engine/cohorts/hostParasite';
import type { Series } from '../../engine/cohorts/series';
import { say } from '../../models/age/declare';
import { DIES_OUT, fill, NOBODY } from '../cohorts/words';
import { CANNOT_TELL_YET, type Finding } from '../finding';

export function peakOf({ step, values }: Series): { time: number; value: number } {
  const at = values.reduce((best, value, i) => (value > values[best] ? i : best), 0);
  return { time: at * step, value: values[at] };
}

const UNCHECKED = say('Nada trava as rãs.', 'Nothing holds the frogs back.');
/** Hosts that fall below this share of their peak have been checked. */
const CHECKED = 0.9;

/** Whole frogs, unless that would turn a remnant into none. */
const heads = (frogs: number): number => (frogs < 1 ? frogs : Math.round(frogs));

export function describeInfestation(spec: HostParasite, run?: HostParasiteRun): Finding {
  const { r = -Infinity, threshold } = infestationOf(spec);
  if (!spec.n0)
    return {
      headline: NOBODY,
      reason: say('O charco começa sem rãs.', 'The pond starts with no frogs.'),
    };
  if (r < 0)
    return {
      headline: DIES_OUT,
      reason: say(
        'Mesmo saudáveis, as rãs têm poucas crias para se substituírem.',
        'Even when healthy, the frogs have too few young to replace themselves.',
      ),
    };
  if (!spec.w0 || !spec.xia)
    return { headline: UNCHECKED, reason: say('Nenhuma rã é infetada.', 'No frog is infected.') };
  if (!spec.mup && r > 0)
    return {
      headline: UNCHECKED,
      reason: say(
        'O verme infeta-as, mas não lhes faz mal.',
        'The worm infects them, but does them no harm.',
      ),
    };
  if (spec.mup < r)
    return {
      headline: UNCHECKED,
      reason: fill(
        'As rãs crescem à taxa # por ano, e a infeção tira no máximo #.',
        'The frogs grow at a rate of # a year, and infection takes at most #.',
        r,
        spec.mup,
      ),
    };
  if (threshold === undefined)
    return {
      headline: say('O verme não se aguenta.', 'The worm cannot last.'),
      reason: say(
        'Haja as rãs que houver, os vermes não chegam a multiplicar-se.',
        'However many frogs there are, the worms fail to multiply.',
      ),
    };

  const hosts = run?.totals.hosts;
  const peak = hosts && peakOf(hosts);
  const low =
    peak &&
    hosts.values.subarray(Math.round(peak.time / hosts.step)).reduce((a, b) => Math.min(a, b));
  if (!peak || low! > CHECKED * peak.value)
    return {
      headline: CANNOT_TELL_YET,
      reason: fill(
        'Acima de # rãs o verme multiplica-se, mas nestes anos ainda não as fez cair.',
        'Above # frogs the worm multiplies, but in these years it has not yet brought them down.',
        heads(threshold),
      ),
    };
  return {
    headline: say('O verme faz cair as rãs.', 'The worm brings the frogs down.'),
    reason: fill(
      'Acima de # rãs, o verme multiplica-se. As rãs chegam a # e depois descem até #.',
      'Above # frogs, the worm multiplies. The frogs reach # and then fall to #.',
      heads(threshold),
      heads(peak.value),
      heads(low!),
    ),
  };
}
