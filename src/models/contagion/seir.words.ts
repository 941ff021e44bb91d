import type { Text } from '../../language/text';
import type { Article } from '../model';
import type { Source } from '../sources';

export const words = {
  omega: { pt: 'perda de imunidade', en: 'loss of immunity' },
  sigma: { pt: 'saída da incubação', en: 'rate of falling ill' },
  waves: { pt: 'Vagas que voltam', en: 'Waves that return' },
  stays: { pt: 'A doença fica', en: 'The disease stays' },
  brief: { pt: 'Imunidade breve', en: 'Brief immunity' },
  slow: { pt: 'Incubação longa', en: 'A long incubation' },
  fades: { pt: 'Contágio a menos', en: 'Too little contagion' },
} satisfies Record<string, Text>;

export const source: Source = {
  authors: 'H. W. Hethcote',
  title: 'The Mathematics of Infectious Diseases',
  year: 2000,
  publication: { pt: 'SIAM Review 42', en: 'SIAM Review 42' },
};

export const article: Article = {
  story: [
    {
      pt: 'Quem apanha um vírus não o passa logo. Primeiro fica em incubação, em $E$, durante $1/\\sigma$ dias, em média. Só depois entra nos infetados que contagiam, $I$, e por fim nos imunes, $R$. Os grupos contam-se em milhares: 0,01 são dez pessoas.',
      en: 'Someone who catches a virus does not pass it on at once. First they incubate it, in $E$, for $1/\\sigma$ days on average. Only then do they join the infected who are contagious, $I$, and at last the immune, $R$. The groups are counted in thousands: 0.01 is ten people.',
    },
    {
      pt: 'Com $\\omega=0$, a imunidade é para a vida, e há no máximo uma vaga. Com $\\omega>0$, dura em média $1/\\omega$ dias. Os suscetíveis voltam a acumular-se, e **a epidemia pode voltar**, sem vírus novo e sem inverno. As vagas vão-se esbatendo, e a doença fica [[endemic|endémica]].',
      en: 'With $\\omega=0$, immunity is for life, and there is one wave at most. With $\\omega>0$, it lasts $1/\\omega$ days on average. The susceptible build up again, and **the epidemic can return**, with no new virus and no winter. The waves die down, and the disease becomes [[endemic|endemic]].',
    },
  ],
  experiments: [
    {
      text: {
        pt: 'Sobe $\\omega$ devagar. Quando chega a segunda vaga? Quantos suscetíveis há quando os casos voltam a subir?',
        en: 'Raise $\\omega$ slowly. When does the second wave come? How many are susceptible when cases start to rise again?',
      },
      values: { tmax: 1000 },
    },
    {
      text: {
        pt: 'Desce $\\sigma$, para alongar a incubação. O pico muda? E o número dos que escapam?',
        en: 'Lower $\\sigma$, to lengthen the incubation. Does the peak change? And the number who escape?',
      },
      values: {},
    },
    {
      text: {
        pt: 'Corta $\\beta$ para metade. A longo prazo, os infetados descem para metade? Até onde tens de descer para a doença desaparecer?',
        en: 'Halve $\\beta$. In the long run, are half as many infected? How low must you go for the disease to die out?',
      },
      values: { omega: 0.01, tmax: 1000 },
    },
  ],
  mathematics: [
    {
      pt: 'O total $N=S+E+I+R$ é constante. Todos os que incubam chegam a contagiar, durante $1/\\gamma$ dias em média, e por isso $\\mathcal{R}_0=\\beta N/\\gamma$ não depende de $\\sigma$.',
      en: 'The total $N=S+E+I+R$ is constant. All who incubate become contagious, for $1/\\gamma$ days on average, so $\\mathcal{R}_0=\\beta N/\\gamma$ does not depend on $\\sigma$.',
    },
    {
      pt: 'Com $\\omega=0$, a quantidade $S+E+I-(\\gamma/\\beta)\\ln S$ é constante. Os que escapam são os mesmos do SIR, $s=S_0\\,e^{-\\beta(S_0+E_0+I_0-s)/\\gamma}$: a incubação muda o ritmo, mas não o total.',
      en: 'With $\\omega=0$, the quantity $S+E+I-(\\gamma/\\beta)\\ln S$ is constant. As many escape as in SIR, $s=S_0\\,e^{-\\beta(S_0+E_0+I_0-s)/\\gamma}$: incubation changes the pace, but not the total.',
    },
    {
      pt: 'Com $\\omega>0$, a doença desaparece se $\\mathcal{R}_0\\le 1$. Se $\\mathcal{R}_0>1$, tende para o equilíbrio $$S^*=\\frac{\\gamma}{\\beta},\\quad I^*=\\frac{N-S^*}{1+\\gamma/\\sigma+\\gamma/\\omega},$$ com $E^*=\\gamma I^*/\\sigma$ e $R^*=\\gamma I^*/\\omega$. Se os valores próprios mais lentos forem $u\\pm vi$, as últimas vagas distam $2\\pi/v$. Entre duas vagas, $I$ pode valer menos do que uma pessoa: numa vila real, a doença teria de voltar de fora.',
      en: 'With $\\omega>0$, the disease dies out if $\\mathcal{R}_0\\le 1$. If $\\mathcal{R}_0>1$, it tends to the equilibrium $$S^*=\\frac{\\gamma}{\\beta},\\quad I^*=\\frac{N-S^*}{1+\\gamma/\\sigma+\\gamma/\\omega},$$ with $E^*=\\gamma I^*/\\sigma$ and $R^*=\\gamma I^*/\\omega$. If the slowest eigenvalues are $u\\pm vi$, the late waves are $2\\pi/v$ apart. Between two waves, $I$ may be less than one person: in a real town, the disease would have to come back from outside.',
    },
  ],
  sourceNotes: [
    {
      pt: 'O modelo junta a incubação e a perda de imunidade ao de W. O. Kermack e A. G. McKendrick (1927). Com $\\omega>0$, chama-se também SEIRS. Hethcote passa em revista esta família de modelos. Os valores são nossos.',
      en: 'The model adds incubation and the loss of immunity to that of W. O. Kermack and A. G. McKendrick (1927). With $\\omega>0$ it is also called SEIRS. Hethcote reviews this family of models. The values are ours.',
    },
  ],
};
