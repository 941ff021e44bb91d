import type { Terms } from '../term';

export default {
  'allee-effect': {
    school: { pt: 'ser poucos demais', en: 'being too few' },
    technical: { pt: 'efeito de Allee', en: 'Allee effect' },
    meaning: {
      pt: 'Numa população pequena, cada um vive pior: custa encontrar par ou defender-se. Se o efeito for forte, cria um [[tipping-point|ponto sem retorno]].',
      en: 'In a small population each one does worse: it is hard to find a mate or to keep safe. If the effect is strong, it makes a [[tipping-point|tipping point]].',
    },
  },
  metapopulation: {
    school: { pt: 'população de populações', en: 'population of populations' },
    technical: { pt: 'metapopulação', en: 'metapopulation' },
    meaning: {
      pt: 'Populações em sítios separados, ligadas por quem viaja. Cada uma pode extinguir-se, e o conjunto durar.',
      en: 'Populations in separate places, linked by those who travel. Each may die out while the whole lasts.',
    },
  },
  'extinction-debt': {
    school: { pt: 'extinção adiada', en: 'delayed extinction' },
    technical: { pt: 'dívida de extinção', en: 'extinction debt' },
    meaning: {
      pt: 'A perda, ainda por acontecer, de espécies que o habitat que resta já não consegue manter.',
      en: 'The loss, still to come, of species that the remaining habitat can no longer support.',
    },
  },
  'species-turnover': {
    school: { pt: 'troca de espécies', en: 'replacement of species' },
    technical: { pt: 'renovação de espécies', en: 'species turnover' },
    meaning: {
      pt: 'Umas espécies chegam e outras desaparecem, mesmo quando o seu número já não muda.',
      en: 'Some species arrive and others vanish, even when their number no longer changes.',
    },
  },
} satisfies Terms;
