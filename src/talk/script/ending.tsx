import type { ReactNode } from 'react';
import { Idea, Invitation } from '../figures/covers';
import type { Script } from './script';

const IDEAS = [
  {
    drawing: 'rice',
    text: {
      pt: '**Repetir surpreende** Uma regra simples, aplicada muitas vezes, faz o que ninguém esperava.',
      en: '**Repetition surprises** A simple rule, applied many times, does what nobody expected.',
    },
  },
  {
    drawing: 'compartments',
    text: {
      pt: '**Há limiares** Para peixes e para vírus, tudo muda quando cada um deixa mais do que um.',
      en: '**There are thresholds** For fish and for viruses, everything changes when each one leaves more than one.',
    },
  },
  {
    drawing: 'hydra',
    text: {
      pt: '**O momento conta** Antes de acreditares num número, pergunta como foi medido.',
      en: '**Timing matters** Before you trust a number, ask how it was measured.',
    },
  },
];

const ideas = (count: number): ReactNode => (
  <div className="ideas">
    {IDEAS.slice(0, count).map((idea) => (
      <Idea key={idea.drawing} {...idea} />
    ))}
  </div>
);

const summary: Script = {
  minutes: 1,
  needs: ['rice', 'threshold', 'r0', 'hydra'],
  steps: [
    {
      figure: null,
      banner: ideas(1),
      note: {
        pt: 'Antes de avançar, pergunta o que mais os surpreendeu. Quase tudo o que vimos foi $x_{n+1}=f(x_n)$, com um, dois ou três números de cada vez.',
        en: 'Before going on, ask what surprised them most. Nearly all we have seen was $x_{n+1}=f(x_n)$, with one, two or three numbers at a time.',
      },
    },
    {
      banner: ideas(2),
      note: {
        pt: '$k=1$ no lago e $\\mathcal R_0=1$ na epidemia são a mesma ideia. Num caso queremos ficar acima; no outro, abaixo.',
        en: '$k=1$ in the lake and $\\mathcal R_0=1$ in the epidemic are the same idea. In one we want to stay above it; in the other, below.',
      },
    },
    {
      banner: ideas(3),
      note: {
        pt: 'Volta à hidra: podemos pescar mais e contar mais peixe, sem que haja mais peixe ao longo do ano.',
        en: 'Go back to the hydra: we can fish more and count more fish, without there being more fish over the year.',
      },
    },
  ],
};

const thanks: Script = {
  minutes: 0.5,
  isCover: true,
  steps: [
    {
      figure: <Invitation />,
      say: {
        pt: 'Pesca num lago, trava uma epidemia ou leva um rio de salmões ao **caos**: os modelos estão todos na Hidra, à tua espera.',
        en: 'Fish a lake, stop an epidemic or drive a river of salmon into **chaos**: the models are all in Hidra, waiting for you.',
      },
      note: {
        pt: 'Agradece e deixa o código QR no ecrã durante as perguntas. Se não aparecer, a tecla Q explica porquê. A tecla O mostra todos os diapositivos, para voltares a qualquer um.',
        en: 'Thank them, and leave the QR code up during questions. If there is none, the Q key says why. The O key lists all the slides, so that you can go back to any.',
      },
    },
  ],
};

export const ending = { summary, thanks };
