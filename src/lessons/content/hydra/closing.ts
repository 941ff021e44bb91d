import { digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';

const rabbits: Step = {
  id: 'rabbits',
  title: { pt: 'Os coelhos da herdade', en: 'The rabbits on the farm' },
  draw(pick) {
    const [start, percent, a] = [pick([800, 1200, 1400]), pick([25, 50]), pick([3, 4])];
    const breed = (parents: number): number => parents * (a - parents / 500);
    const kept = 1 - percent / 100;
    const answer = breed(kept * start);
    return {
      say: [
        {
          pt: pt`Uma herdade tem ${start} coelhos. No inverno caçam-se ${percent}%. Na primavera, os $P$ que sobram dão lugar a $$r(P) = P\\left(${a} - \\frac{P}{500}\\right)$$`,
          en: en`A farm has ${start} rabbits. In winter, ${percent}% are hunted. In spring, the $P$ that are left give way to $$r(P) = P\\left(${a} - \\frac{P}{500}\\right)$$`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantos coelhos há depois da reprodução?',
          en: 'How many rabbits are there after breeding?',
        },
        unit: { pt: 'coelhos', en: 'rabbits' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: kept * breed(start),
            why: {
              pt: 'Trocaste a ordem: a caça vem primeiro.',
              en: 'You swapped the order: the hunting comes first.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Sobram $P = ${kept * start}$, e $r(${kept * start}) = ${answer}$.`,
            en: en`That leaves $P = ${kept * start}$, and $r(${kept * start}) = ${answer}$.`,
          },
        ],
      },
    };
  },
};

const crayfish: Step = {
  id: 'crayfish',
  title: { pt: 'Os lagostins do arrozal', en: 'The crayfish in the rice field' },
  draw(pick) {
    const [before, rise, percent] = [
      pick([5000, 3000, 4000]),
      pick([600, 400]),
      pick([40, 30, 60]),
    ];
    const peak = before + rise;
    const trough = (peak * (100 - percent)) / 100;
    return {
      say: [
        {
          pt: pt`Um arrozal tinha ${before} lagostins o ano todo. Há anos que uma campanha de verão retira ${percent}%, e a contagem da primavera, após a reprodução, fixou-se em ${peak}.`,
          en: en`A rice field had ${before} crayfish all year round. For years now a summer campaign has removed ${percent}%, and the spring count, after breeding, has settled at ${peak}.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'No outono, quantos lagostins há a menos do que antigamente?',
          en: 'In autumn, how many fewer crayfish are there than there used to be?',
        },
        unit: { pt: 'lagostins', en: 'crayfish' },
        answer: before - trough,
        tolerance: 0.5,
        slips: [
          {
            value: trough,
            why: {
              pt: 'Esses são os que há no outono. Faltava comparar com os de antigamente.',
              en: 'That is how many there are in autumn. It had still to be compared with the old number.',
            },
          },
          {
            value: (before * percent) / 100,
            why: {
              pt: pt`A campanha tira a sua parte dos ${peak} que há agora.`,
              en: en`The campaign takes its share of the ${peak} that there are now.`,
            },
          },
        ],
        explanation: [
          {
            pt: pt`Ficam ${100 - percent}% de ${peak}, ou seja, ${trough}: menos ${before - trough} do que antes. A mesma campanha parece falhar na primavera e resultar no outono.`,
            en: en`${100 - percent}% of ${peak} are left, that is, ${trough}: ${before - trough} fewer than before. The same campaign seems to fail in spring and to work in autumn.`,
          },
        ],
      },
    };
  },
};

const boar: Step = {
  id: 'boar',
  title: { pt: 'Os javalis da serra', en: 'The boar in the hills' },
  draw(pick) {
    const growth = pick([60, 25, 100, 150, 20, 40, 50, 80, 120, 70]);
    const a = 1 + growth / 100;
    const answer = 100 * (1 - 1 / a);
    return {
      say: [
        {
          pt: pt`Quando há poucos javalis numa serra, a reprodução aumenta o seu número em ${growth}% por ano. Quando há muitos, aumenta menos.`,
          en: en`When there are few boar in the hills, breeding raises their number by ${growth}% a year. When there are many, it raises it by less.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'A partir de que percentagem caçada por ano se extinguem? Arredonda às unidades.',
          en: 'What is the lowest percentage hunted each year that wipes them out? Round to a whole number.',
        },
        unit: '%',
        answer,
        tolerance: 1,
        slips: [
          {
            value: growth,
            why: {
              pt: 'As percentagens não se anulam: são os fatores que se multiplicam.',
              en: 'Percentages do not cancel: it is the factors that multiply.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Caçando a fração $\\gamma$, uma população pequena multiplica-se por $${a}\\,(1 - \\gamma)$. Isso dá 1 quando $\\gamma = 1 - 1/${a}$, ou seja, ${digits(answer, 3)}%.`,
            en: en`With the fraction $\\gamma$ hunted, a small population is multiplied by $${a}\\,(1 - \\gamma)$. That is 1 when $\\gamma = 1 - 1/${a}$, that is, ${digits(answer, 3)}%.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [rabbits, crayfish, boar];
