import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { area, escape, minimumAge, youngOrOld } from './bandSteps';
import { best, calm, lateBrake, limit, period, shake } from './delaySteps';

export default {
  opening: {
    pt: 'Duas frotas pescam com a mesma força. Uma deixa o mar cheio; a outra esvazia-o. A diferença está na malha da rede.',
    en: 'Two fleets fish equally hard. One leaves the sea full; the other empties it. The difference is in the mesh of the net.',
  },
  aims: [
    {
      pt: 'ler $R_0$ como uma área e ver como a pesca a corta;',
      en: 'read $R_0$ as an area and see how fishing cuts it;',
    },
    {
      pt: 'prever o que faz uma competição que só se sente anos depois;',
      en: 'predict the effect of crowding that is felt only years later;',
    },
    {
      pt: 'explicar como a pesca muda a estabilidade de uma população.',
      en: 'explain how fishing changes the stability of a population.',
    },
  ],
  steps: [area, youngOrOld, escape, minimumAge, lateBrake, period, calm, limit, shake, best],
  closing,
  summary: [
    {
      pt: 'Um peixe apanhado perde todas as desovas futuras. Por isso a idade pescada conta tanto como o esforço.',
      en: 'A fish that is caught loses all its future breeding. So the age caught matters as much as the effort.',
    },
    {
      pt: 'Um travão forte que atua com atraso provoca ciclos de cerca de duas gerações.',
      en: 'A strong brake that acts late brings cycles of about two generations.',
    },
    {
      pt: 'A pesca enfraquece o travão, e isso acalma os ciclos. Mas também pode concentrar a desova em poucas idades, e isso provoca-os.',
      en: 'Fishing weakens the brake, which calms cycles. But it can also squeeze breeding into a few ages, which causes them.',
    },
  ],
  puzzle: {
    pt: 'Soltas três aves numa ilha onde nascem mais do que morrem. As contas prometem um bando. Apostavas nisso?',
    en: 'You release three birds on an island where more are born than die. The sums promise a flock. Would you bet on it?',
  },
  teacher: {
    prerequisites: [
      {
        pt: 'A função exponencial, na calculadora.',
        en: 'The exponential function, on a calculator.',
      },
      {
        pt: 'Ajuda ter feito a lição «Pirâmides, rãs e R₀».',
        en: 'It helps to have done the lesson “Pyramids, frogs and R₀”.',
      },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Pescar peixes que ainda não desovam não afeta os nascimentos.',
          en: 'Catching fish that do not breed yet leaves the births alone.',
        },
        reply: {
          pt: 'Afeta-os mais tarde, e por inteiro. Pergunte quantas desovas tem pela frente cada peixe apanhado.',
          en: 'It affects them later, and in full. Ask how much breeding lies ahead of each fish caught.',
        },
        step: youngOrOld.id,
      },
      {
        belief: {
          pt: 'Se a população oscila, é porque o ambiente oscila.',
          en: 'If a population swings, its environment must be swinging.',
        },
        reply: {
          pt: 'Neste modelo nada muda de ano para ano. O período vem da idade das mães.',
          en: 'In this model nothing changes from year to year. The period comes from the age of the mothers.',
        },
        step: lateBrake.id,
      },
      {
        belief: {
          pt: 'Se a pesca acalmou uma população, acalma todas.',
          en: 'If fishing calmed one population, it calms them all.',
        },
        reply: {
          pt: 'A pesca baixa a força do travão e pode baixar o limiar. Ganha o efeito maior, que depende da espécie e da rede.',
          en: 'Fishing lowers the strength of the brake and may lower the threshold. The larger effect wins, and that depends on the species and the net.',
        },
        step: shake.id,
      },
    ],
    discussion: {
      pt: 'Algumas leis de pesca fixam um tamanho mínimo e também um máximo. O que protege cada um? E o que falta ao modelo, sabendo que um peixe grande pesa mais e põe mais ovos?',
      en: 'Some fishing laws set a minimum size and a maximum too. What does each protect? And what does the model leave out, given that a large fish weighs more and lays more eggs?',
    },
  },
} satisfies Lesson;
