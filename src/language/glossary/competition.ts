import type { Terms } from '../term';

export default {
  'competitive-exclusion': {
    school: { pt: 'um rival elimina o outro', en: 'one rival drives out the other' },
    technical: { pt: 'exclusão competitiva', en: 'competitive exclusion' },
    meaning: {
      pt: 'Num meio constante, duas espécies limitadas pelo mesmo único recurso não ficam juntas: a que aguenta com menos acaba por eliminar a outra.',
      en: 'In a constant habitat, two species limited by the same single resource do not stay together: the one that can manage on less drives the other out in the end.',
    },
  },
  invasion: {
    school: { pt: 'crescer quando se é raro', en: 'growing when rare' },
    technical: { pt: 'invasão', en: 'invasion' },
    meaning: {
      pt: 'Uma espécie invade se uns poucos indivíduos conseguem multiplicar-se onde a outra já está em [[equilibrium|equilíbrio]].',
      en: 'A species invades if a few of its members can multiply where the other is already at [[equilibrium|equilibrium]].',
    },
  },
  niche: {
    school: { pt: 'modo de vida de uma espécie', en: 'a species’ way of life' },
    technical: { pt: 'nicho ecológico', en: 'ecological niche' },
    meaning: {
      pt: 'O que uma espécie come, onde e quando, e as condições de que precisa. Quanto menos dois nichos se sobrepõem, menos as espécies competem.',
      en: 'What a species eats, where and when, and the conditions that it needs. The less two niches overlap, the less the species compete.',
    },
  },
} satisfies Terms;
