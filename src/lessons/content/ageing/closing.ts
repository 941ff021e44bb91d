import { en, listed, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Step } from '../../lesson';

/** Those alive each year, given the share that gets through each. */
const alive = (start: number, shares: readonly number[]): Text =>
  listed(
    shares.reduce((counts, share) => [...counts, Math.round(counts.at(-1)! * share)], [start]),
    ' → ',
  );

const rings: Step = {
  id: 'rings',
  title: { pt: 'Aves anilhadas', en: 'Ringed birds' },
  draw(pick) {
    const start = pick([1000, 2000, 3000]);
    const [ageing, steady] = [
      pick([
        [0.8, 0.75, 0.5],
        [0.9, 0.8, 0.6],
      ]),
      pick([0.5, 0.6]),
    ];
    return {
      say: [
        {
          pt: pt`Anilharam-se ${start} crias de cada uma de três espécies. Cada lista diz quantas estavam vivas, ano após ano.`,
          en: en`In each of three species, ${start} chicks were ringed. Each list says how many were alive, year after year.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Qual das espécies mostra envelhecimento?',
          en: 'Which species shows ageing?',
        },
        right: alive(start, ageing),
        wrong: [
          {
            label: alive(start, [steady, steady, steady]),
            why: {
              pt: pt`Sobrevivem sempre ${100 * steady}%: o risco não muda com a idade.`,
              en: en`Each year ${100 * steady}% survive: the risk does not change with age.`,
            },
          },
          {
            label: alive(start, [0.3, 0.5, 0.8]),
            why: {
              pt: 'Aqui o risco até diminui com a idade.',
              en: 'Here the risk even falls with age.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Divide cada contagem pela anterior. Só nesta lista a fração que sobrevive vai descendo: ${listed(ageing)}.`,
            en: en`Divide each count by the one before. Only in this list does the fraction that survives keep falling: ${listed(ageing)}.`,
          },
        ],
      },
    };
  },
};

const killsAt = (months: number): Text => ({
  pt: pt`A que mata aos ${months} meses`,
  en: en`The one that kills at ${months} months`,
});

const mice: Step = {
  id: 'mice',
  title: { pt: 'Ratos-do-campo', en: 'Field mice' },
  draw(pick) {
    const [first, last] = [pick([4, 5, 6]), pick([14, 12, 16])];
    const [early, middle, late] = [first - 2, first + 2, last + pick([3, 5])];
    return {
      say: [
        {
          pt: pt`Estes ratos têm crias dos ${first} aos ${last} meses. Três doenças hereditárias, todas mortais, surgem por mutação com a mesma frequência.`,
          en: en`These mice breed from ${first} to ${last} months old. Three inherited diseases, all fatal, arise by mutation equally often.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Ao fim de muitas gerações, qual estará em mais genomas?',
          en: 'After many generations, which will be in the most genomes?',
        },
        right: killsAt(late),
        wrong: [
          {
            label: killsAt(early),
            why: {
              pt: 'Mata antes da primeira cria, e nunca é herdada.',
              en: 'It kills before the first young, and is never passed on.',
            },
          },
          {
            label: killsAt(middle),
            why: {
              pt: 'Custa crias, e a seleção vai-a retirando.',
              en: 'It costs young, so selection keeps removing it.',
            },
          },
          {
            label: { pt: 'As três por igual, em média', en: 'All three equally, on average' },
            why: {
              pt: 'Surgem por igual, mas não são herdadas por igual.',
              en: 'They arise equally, but are not passed on equally.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Aos ${late} meses já nasceram todas as crias. Essa doença não custa descendentes, e por isso a seleção não a retira.`,
            en: en`By ${late} months all the young are born. That disease costs no descendants, so selection does not remove it.`,
          },
        ],
      },
    };
  },
};

const LONGER = { pt: 'Vivem mais do que no início', en: 'They live longer than at first' };
const SHORTER = { pt: 'Vivem menos do que no início', en: 'They live less long than at first' };

const beetles: Step = {
  id: 'beetles',
  title: { pt: 'Escaravelhos no laboratório', en: 'Beetles in the laboratory' },
  draw(pick) {
    const isLate = pick([false, true]);
    const [age, generations] = [pick(isLate ? [9, 10, 11] : [4, 5, 6]), pick([300, 500])];
    const kept = isLate
      ? { pt: pt`depois das ${age} semanas`, en: en`after ${age} weeks` }
      : { pt: pt`antes das ${age} semanas`, en: en`before ${age} weeks` };
    const why = isLate
      ? {
          pt: pt`Só deixa descendentes quem passa das ${age} semanas. A seleção passa a retirar as doenças dessas idades, e a vida alonga-se.`,
          en: en`Only those that get past ${age} weeks leave descendants. Selection now removes the diseases of those ages, and life lengthens.`,
        }
      : {
          pt: pt`Uma doença depois das ${age} semanas deixa de custar descendentes. Essas doenças acumulam-se, e a vida encurta.`,
          en: en`A disease after ${age} weeks no longer costs descendants. Such diseases pile up, and life shortens.`,
        };
    const look = {
      pt: 'Que idades contam agora para a descendência?',
      en: 'Which ages now count for descendants?',
    };
    return {
      say: [
        {
          pt: pt`Uns escaravelhos põem ovos das 2 às 14 semanas de idade. Durante ${generations} gerações, um laboratório só cria os ovos postos ${kept}.`,
          en: en`Some beetles lay eggs from 2 to 14 weeks old. For ${generations} generations, a laboratory rears only the eggs laid ${kept}.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Segundo o modelo, como são os escaravelhos no fim?',
          en: 'According to the model, what are the beetles like at the end?',
        },
        right: isLate ? LONGER : SHORTER,
        wrong: [
          { label: isLate ? SHORTER : LONGER, why: look },
          {
            label: {
              pt: 'Vivem tanto como viviam no início',
              en: 'They live just as long as at first',
            },
            why: look,
          },
        ],
        explanation: [why],
      },
    };
  },
};

export const closing: readonly Step[] = [rings, mice, beetles];
