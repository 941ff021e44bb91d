import { CENSUS_CREDIT } from '../../../models/people';
import type { Lesson } from '../../lesson';
import { closing } from './closing';
import { cancel, curve, least, residual, squares } from './squareSteps';
import { ceiling, forecast, overfit, pattern, trust } from './trustSteps';

export default {
  opening: {
    pt: 'Até aqui, alguém te deu os parâmetros. Na vida real só há contagens. Com os censos de um país, vais descobrir a curva que melhor os explica, usá-la para prever o futuro e ver o que aconteceu de facto.',
    en: 'So far, someone has handed you the parameters. In real life there are only counts. From one country’s censuses you will find the curve that explains them best, use it to forecast the future, and see what really happened.',
  },
  aims: [
    {
      pt: 'ajustar um modelo a dados, pelos mínimos quadrados;',
      en: 'fit a model to data by least squares;',
    },
    {
      pt: 'ler nos resíduos o que falta ao modelo;',
      en: 'read in the residuals what the model is missing;',
    },
    {
      pt: 'decidir quanto confiar num ajuste e numa previsão.',
      en: 'decide how far to trust a fit and a forecast.',
    },
  ],
  steps: [curve, residual, cancel, squares, least, forecast, pattern, ceiling, overfit, trust],
  closing,
  summary: [
    {
      pt: 'Um [[residual|resíduo]] é o observado menos o modelo. O melhor ajuste tem a [[least-squares|menor soma dos quadrados]] dos resíduos.',
      en: 'A [[residual|residual]] is the observed value minus the model’s. The best fit has the [[least-squares|smallest sum of squared]] residuals.',
    },
    {
      pt: 'Um padrão nos resíduos pede outro modelo. Mas [[overfitting|parâmetros a mais]] ajustam melhor e costumam prever pior.',
      en: 'A pattern in the residuals calls for another model. But [[overfitting|too many parameters]] fit better and tend to forecast worse.',
    },
    {
      pt: 'Ajustar bem não é estar certo: [[extrapolation|fora dos dados]], um modelo é uma aposta.',
      en: 'To fit well is not to be right: [[extrapolation|beyond the data]], a model is a bet.',
    },
  ],
  credit: CENSUS_CREDIT,
  onward: { label: { pt: 'Ajustar os teus dados', en: 'Fit your own data' }, href: '#/fit' },
  puzzle: {
    pt: 'E Portugal: uma curva ajustada até 1980 teria previsto a população de 2005? Experimenta com esses dados, ou com contagens tuas.',
    en: 'What about Portugal: would a curve fitted up to 1980 have forecast its population in 2005? Try it with those data, or with counts of your own.',
  },
  teacher: {
    prerequisites: [
      { pt: 'Função exponencial.', en: 'The exponential function.' },
      {
        pt: 'Ler um diagrama de dispersão. Não é preciso conhecer a reta de regressão.',
        en: 'Reading a scatter plot. The regression line is not needed.',
      },
      { pt: 'Mínimo de uma função, no gráfico.', en: 'The minimum of a function, on its graph.' },
    ],
    misconceptions: [
      {
        belief: {
          pt: 'Se os resíduos somam zero, o ajuste é bom.',
          en: 'If the residuals add up to zero, the fit is good.',
        },
        reply: {
          pt: 'A reta horizontal à altura da média tem sempre soma zero, sejam quais forem os dados.',
          en: 'A level line at the height of the mean always has a sum of zero, whatever the data.',
        },
        step: 'cancel',
      },
      {
        belief: {
          pt: 'O melhor modelo é o que passa por todos os pontos.',
          en: 'The best model is the one that goes through every point.',
        },
        reply: {
          pt: 'Com tantos coeficientes como pontos, um polinómio consegue-o sempre, e por isso nada prova. O teste é prever um ponto que ficou de fora.',
          en: 'With as many coefficients as points a polynomial always can, so it proves nothing. The test is to forecast a point that was left out.',
        },
        step: 'overfit',
      },
      {
        belief: {
          pt: 'Um erro-padrão pequeno garante a previsão.',
          en: 'A small standard error guarantees the forecast.',
        },
        reply: {
          pt: 'Ele mede o efeito da dispersão dos pontos, supondo o modelo certo e os erros independentes. Nada diz sobre um mundo que muda.',
          en: 'It measures the effect of the scatter, taking the model to be right and the errors independent. It says nothing of a world that changes.',
        },
        step: 'trust',
      },
    ],
    discussion: {
      pt: 'A curva logística descreve muito bem leveduras num frasco, e falhou com um país. O que se mantém constante no frasco e não no país? Que dados pediriam antes de confiar numa previsão para Portugal?',
      en: 'The logistic curve describes yeast in a flask very well, yet it failed for a country. What stays constant in the flask but not in the country? What data would you ask for before trusting a forecast for Portugal?',
    },
  },
} satisfies Lesson;
