import { both, digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import lotkaVolterra from '../../../models/predators/lotkaVolterra';
import type { Step } from '../../lesson';
import { coexistence, figure } from './sea';

function averages({ numbers }: Settings): Text {
  const [x, y] = coexistence(lotkaVolterra, numbers)!.state.map((value) => digits(value, 3));
  return {
    pt: pt`Em média: ${x} de presas, ${y} de predadores.`,
    en: en`On average: prey ${x}, predators ${y}.`,
  };
}

/** A worksheet's reader has not seen the explanation that says so. */
const AVERAGES: Text = {
  pt: 'A média de cada espécie é o seu valor no equilíbrio, onde $x^{\\prime} = y^{\\prime} = 0$.',
  en: 'Each species’ average is its value at the equilibrium, where $x^{\\prime} = y^{\\prime} = 0$.',
};

const FED: Text = {
  pt: 'Queres mais sardinhas no mar. Dás-lhes alimento, e a taxa de crescimento $a$ passa para o dobro. Os outros três números não mudam.',
  en: 'You want more sardines in the sea. You feed them, and their growth rate $a$ doubles. The other three numbers stay as they are.',
};

export const balance: Step = {
  id: 'balance',
  title: { pt: 'O ponto parado', en: 'The still point' },
  draw(pick) {
    const [a, b] = [pick([1.2, 0.9, 1.5]), pick([0.8, 0.5, 2])];
    const [, answer] = coexistence(lotkaVolterra, { a, b })!.state;
    return {
      change: { pt: 'Outro mar, com outros números.', en: 'Another sea, with other numbers.' },
      say: [
        {
          pt: 'As presas crescem à taxa $a$ e são caçadas com eficácia $b$; os predadores ganham $c$ por presa e morrem à taxa $d$: $$x^{\\prime} = x(a - by), \\quad y^{\\prime} = y(cx - d)$$',
          en: 'Prey grow at the rate $a$ and are hunted with efficiency $b$; predators gain $c$ for each prey and die at the rate $d$: $$x^{\\prime} = x(a - by), \\quad y^{\\prime} = y(cx - d)$$',
        },
      ],
      scene: {
        model: 'lotka-volterra',
        values: { a, b },
        panels: [figure('PlaneWithLines')],
        isHidden: true,
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com $a = ${a}$ e $b = ${b}$, que valor de $y$ mantém as presas constantes? Dá duas casas decimais.`,
          en: en`With $a = ${a}$ and $b = ${b}$, which value of $y$ holds the prey constant? Give two decimal places.`,
        },
        label: '$y =$',
        answer,
        tolerance: 0.01,
        slips: [
          {
            value: b / a,
            why: {
              pt: 'Dividiste ao contrário. De $a = by$, isola $y$.',
              en: 'You divided the wrong way. From $a = by$, get $y$ on its own.',
            },
          },
        ],
        hint: {
          pt: 'Constante quer dizer $x^{\\prime} = 0$. Como $x$ não é zero, tem de ser zero o outro fator.',
          en: 'Constant means $x^{\\prime} = 0$. Since $x$ is not zero, the other factor must be.',
        },
        explanation: [
          both`$$y = \\frac{a}{b} = \\frac{${a}}{${b}} = ${answer}$$`,
          {
            pt: 'Do mesmo modo, os predadores param com $x = d/c$. Estas duas [[nullcline|retas]] cruzam-se no [[equilibrium|equilíbrio]]. Prova-se que $d/c$ e $a/b$ são também as **médias** de qualquer volta.',
            en: 'In the same way, the predators stand still at $x = d/c$. These two [[nullcline|lines]] cross at the [[equilibrium|equilibrium]]. It can be proved that $d/c$ and $a/b$ are also the **averages** over any loop.',
          },
        ],
      },
    };
  },
};

export const feed: Step = {
  id: 'feed',
  title: { pt: 'Ajudar as sardinhas', en: 'Helping the sardines' },
  change: {
    pt: 'De volta ao primeiro mar, onde $a = b = c = d = 1$.',
    en: 'Back to the first sea, where $a = b = c = d = 1$.',
  },
  say: [FED],
  paper: { say: [FED, AVERAGES], scene: undefined },
  scene: {
    model: 'lotka-volterra',
    panels: ['series'],
    reading: averages,
    ranges: { a: [0.5, 2.5] },
    after: { values: { a: 2 }, controls: ['a'] },
  },
  question: {
    kind: 'predict',
    prompt: { pt: 'Em média, quem fica a ganhar?', en: 'On average, who gains?' },
    options: [
      { pt: 'Só as sardinhas', en: 'Only the sardines' },
      { pt: 'Só os tubarões', en: 'Only the sharks' },
      { pt: 'As duas espécies', en: 'Both of the species' },
    ],
    outcome: 1,
    hint: {
      pt: 'As médias são $d/c$ e $a/b$. Em qual delas entra $a$?',
      en: 'The averages are $d/c$ and $a/b$. Which of them has $a$ in it?',
    },
    explanation: [
      {
        pt: 'A média das presas, $d/c$, não depende de $a$. Nascem mais sardinhas, mas todas as que nascem a mais vão alimentar mais tubarões. **Quem fixa o nível de cada espécie é a outra.**',
        en: 'The prey’s average, $d/c$, does not depend on $a$. More sardines are born, but all the extra ones go to feed more sharks. **Each species’ level is set by the other.**',
      },
    ],
  },
};

export const war: Step = {
  id: 'war',
  title: { pt: 'O enigma do Adriático', en: 'The Adriatic puzzle' },
  draw(pick) {
    const effort = pick([0.4, 0.2, 0.3, 0.5]);
    const values = { a: 1 - effort, d: 1 + effort };
    const [prey, predators] = coexistence(lotkaVolterra, values)!.state;
    return {
      change: {
        pt: 'Acabou o alimento extra: sem pesca, $a = b = c = d = 1$.',
        en: 'The feeding has stopped: with no fishing, $a = b = c = d = 1$.',
      },
      say: [
        {
          pt: 'Na Primeira Guerra Mundial pescou-se pouco no Adriático, e a mistura de peixes nas redes mudou. Vito Volterra procurou a razão. Uma rede apanha as duas espécies: com esforço $E$, $a$ passa a $a - E$ e $d$ passa a $d + E$.',
          en: 'During the First World War there was little fishing in the Adriatic, and the mix of fish in the nets changed. Vito Volterra looked for the reason. A net takes both species: with effort $E$, $a$ becomes $a - E$ and $d$ becomes $d + E$.',
        },
      ],
      scene: {
        model: 'lotka-volterra',
        values,
        panels: ['series'],
        reading: averages,
        isHidden: true,
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Sem pesca, as duas médias valem 1. Qual é a média das **presas** com $E = ${effort}$?`,
          en: en`With no fishing, both averages are 1. What is the average of the **prey** with $E = ${effort}$?`,
        },
        answer: prey,
        tolerance: 0.01,
        slips: [
          {
            value: predators,
            why: {
              pt: 'Essa é a média dos predadores, $a/b$. A das presas é $d/c$.',
              en: 'That is the predators’ average, $a/b$. The prey’s is $d/c$.',
            },
          },
        ],
        hint: { pt: 'Usa o novo valor de $d$ em $d/c$.', en: 'Use the new value of $d$ in $d/c$.' },
        explanation: [
          {
            pt: pt`As presas sobem para $${prey}$ e os predadores descem para $${predators}$. **Pescar as duas espécies favorece a presa**; na pausa da guerra, subiu a parte dos tubarões. Pela mesma razão, um inseticida que também mata os inimigos de uma praga pode aumentá-la.`,
            en: en`The prey rise to $${prey}$ and the predators fall to $${predators}$. **Fishing both species favours the prey**; in the wartime pause, the sharks’ share rose. For the same reason, an insecticide that also kills a pest’s enemies can make the pest worse.`,
          },
        ],
      },
    };
  },
};
