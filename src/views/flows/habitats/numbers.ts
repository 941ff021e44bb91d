import { islandBalance, patchBalance } from '../../../engine/flows/habitats';
import { useLab } from '../../../lab/context';
import type { Numbers, Result } from '../../../lab/Results';
import type { Settings } from '../../../models/fields';
import type { HabitatModel } from '../../../models/neighbours/habitat';
import { isHabitat } from '../../../models/views';
import { useNumbers as useLineNumbers } from '../line/numbers';

function ownResults({ counts }: HabitatModel, { numbers }: Settings): Result[] {
  if (counts === 'species') {
    const label = { pt: 'Renovação (espécies por ano)', en: 'Turnover (species a year)' };
    return [{ label, value: islandBalance(numbers).turnover }];
  }
  if (counts === 'birds') return [];
  const label = {
    pt: 'Destruição que extingue a espécie',
    en: 'Destruction that ends the species',
  };
  return [{ label, value: Math.max(0, 1 - patchBalance(numbers).needed) }];
}

export function useNumbers(): Numbers {
  const { model, settings } = useLab(isHabitat);
  const { results, isBusy } = useLineNumbers();
  return { results: [...results, ...ownResults(model, settings)], isBusy };
}
