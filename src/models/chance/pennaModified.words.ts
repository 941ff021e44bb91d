import type { Text } from '../../language/text';
import type { Article } from '../model';
import { APHID_CREDIT, PENNA_CHOICES } from './notes.words';

export const words = {
  m: { pt: 'agravamento por doença', en: 'risk factor per disease' },
  gentle: { pt: 'Envelhecer devagar', en: 'Ageing slowly' },
  harmless: { pt: 'Doenças inofensivas: sem velhice', en: 'Harmless diseases: no ageing' },
  severe: { pt: 'Doenças graves', en: 'Severe diseases' },
  afterBreeding: { pt: 'Vida depois das crias', en: 'Life after breeding' },
} satisfies Record<string, Text>;

export const article: Article = {
  story: [
    {
      pt: 'No modelo de Penna, ninguém sobrevive muito à última cria. Mas os pulgões a sério ainda vivem uns dias, e nós vivemos décadas. Nesta variante as doenças não matam de repente: enfraquecem. Cada doença ativa multiplica por $m$ o risco de morrer nesse dia.',
      en: 'In the Penna model nobody long outlives their last young. Yet real aphids live on for days, and we do for decades. In this variant diseases do not kill outright: they weaken. Each active disease multiplies the day’s risk of death by $m$.',
    },
    {
      pt: 'As mutações continuam a acumular-se nas idades que a seleção não vê. Só que agora a sobrevivência desce em rampa, em vez de cair a pique, e há vida depois da reprodução.',
      en: 'Mutations still pile up at the ages that selection cannot see. But now survival slopes down instead of falling off a cliff, and there is life after breeding.',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Aumenta $m$ a partir de 1. Quantos dias de vida sobram depois da última idade fértil?',
        en: 'Raise $m$ from 1. How many days of life are left after the last breeding age?',
      },
      values: { m: 1 },
    },
    {
      text: {
        pt: 'Procura um $m$ que acerte na longevidade medida às quatro temperaturas. Existe?',
        en: 'Look for an $m$ that matches the measured longevity at all four temperatures. Is there one?',
      },
      values: { view: 'longevity', plant: 'wr' },
    },
  ],
  mathematics: [
    {
      pt: 'Um indivíduo com $k$ bits marcados até à sua idade morre nesse dia com probabilidade $$\\min\\left(1,\\;m^k\\frac{N}{N_{max}}\\right).$$ A morte é certa a partir de $k=\\ln(N_{max}/N)/\\ln m$. Como depois de $\\mathit{RX}$ quase todos os bits acabam marcados, cada dia junta uma doença, e esse valor limita os dias que sobram.',
      en: 'An individual with $k$ bits set up to its age dies that day with chance $$\\min\\left(1,\\;m^k\\frac{N}{N_{max}}\\right).$$ Death is certain from $k=\\ln(N_{max}/N)/\\ln m$ on. Since nearly every bit after $\\mathit{RX}$ ends up set, each day adds a disease, and that value bounds the days that remain.',
    },
    {
      pt: 'Para esta variante não temos solução exata. A tracejado, para comparar, fica a do modelo original com $T=1$.',
      en: 'We have no exact solution for this variant. The dashed one, for comparison, is that of the original model with $T=1$.',
    },
  ],
  sourceNotes: [
    {
      pt: 'Como na dissertação, com $m=1{,}06$ a longevidade em White Reagan acerta a 15 °C e é longa demais às outras temperaturas. A equação (0.35) é a probabilidade de morrer, e não a de sobreviver.',
      en: 'As in the dissertation, with $m=1.06$ longevity on White Reagan is right at 15 °C and too long at the other temperatures. Its equation (0.35) is the chance of dying, not of surviving.',
    },
    APHID_CREDIT,
    PENNA_CHOICES,
  ],
};
