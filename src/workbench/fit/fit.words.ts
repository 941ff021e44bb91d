import type { Article } from '../../models/model';

export const article: Article = {
  story: [],
  experiments: [],
  mathematics: [
    {
      pt: 'Um **resíduo** é a diferença entre o que se observou e o que o modelo dá. O método dos **mínimos quadrados** escolhe os parâmetros que tornam mínima a soma $$S=\\sum_i(y_i-\\hat y_i)^2.$$ Nos logaritmos, cada resíduo é $\\ln y_i-\\ln\\hat y_i$: errar por 10% pesa o mesmo numa população pequena e numa grande.',
      en: 'A **residual** is the difference between what was observed and what the model gives. **Least squares** picks the parameters that minimise the sum $$S=\\sum_i(y_i-\\hat y_i)^2.$$ On logarithms each residual is $\\ln y_i-\\ln\\hat y_i$, so a miss of 10% weighs the same in a small population and in a large one.',
    },
    {
      pt: 'O **erro típico** é $\\sqrt{S/n}$, com $n$ observações: diz a que distância da curva costuma ficar um ponto. Uma população que cresce à taxa $r$ duplica no tempo $\\ln 2/r$.',
      en: 'The **typical error** is $\\sqrt{S/n}$, with $n$ observations: it says how far from the curve a point usually lies. A population that grows at the rate $r$ doubles in the time $\\ln 2/r$.',
    },
    {
      pt: 'Nos manuais, a curva logística escreve-se $$x(t)=\\frac{c}{1+a\\,e^{-bt}},$$ com $c=K$, $b=r$ e $a=K/x_0-1$. Aqui $t=0$ é a primeira observação ajustada. Com outra origem do tempo, como numa calculadora, só $a$ muda.',
      en: 'School books write the logistic curve as $$x(t)=\\frac{c}{1+a\\,e^{-bt}},$$ with $c=K$, $b=r$ and $a=K/x_0-1$. Here $t=0$ is the first observation fitted. With another origin of time, as on a calculator, only $a$ changes.',
    },
    {
      pt: 'O **erro-padrão** diz quanto um parâmetro mudaria, tipicamente, se repetíssemos a experiência. Supõe erros independentes e todos da mesma ordem de grandeza; se os resíduos formarem um padrão, é otimista.',
      en: 'The **standard error** says how much a parameter would typically change if the experiment were repeated. It assumes errors that are independent and all of about one size; if the residuals form a pattern, it is optimistic.',
    },
    {
      pt: 'Com $n$ observações e $k$ parâmetros, contando com a variância dos erros, $$\\mathrm{AICc}=n\\ln\\frac Sn+2k+\\frac{2k(k+1)}{n-k-1}.$$ Só compara modelos ajustados às mesmas observações.',
      en: 'With $n$ observations and $k$ parameters, the variance of the errors among them, $$\\mathrm{AICc}=n\\ln\\frac Sn+2k+\\frac{2k(k+1)}{n-k-1}.$$ It compares only models fitted to the same observations.',
    },
  ],
  sourceNotes: [],
};
