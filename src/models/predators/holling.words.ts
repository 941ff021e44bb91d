import type { Text } from '../../language/text';

export const words = {
  a: { pt: 'riqueza do meio', en: 'richness of the habitat' },
  compare: {
    pt: 'valores a comparar, do parâmetro do diagrama',
    en: 'values to compare, of the diagram’s parameter',
  },
  compareFault: {
    pt: 'compare só pode ter valores que o parâmetro do diagrama admita: r, a e d têm de ser maiores do que 0.',
    en: 'compare may only hold values that the diagram’s parameter allows: r, a and d must be greater than 0.',
  },
  perPredator: { pt: 'taxa por predador', en: 'rate per predator' },
  births: { pt: 'nascimentos', en: 'births' },
  deaths: { pt: 'mortes', en: 'deaths' },
  losses: { pt: 'mortes e pesca', en: 'deaths and catch' },
} satisfies Record<string, Text>;

/** Paragraphs that the four pages share. */
export const scaling: Text = {
  pt: "O modelo com unidades é $$X'=R_0X\\left(1-\\frac{X}{K_0}\\right)-\\frac{C_1A_1XY}{B_1+X},$$ $$Y'=\\frac{A_1XY}{B_1+X}-D_1Y-H,$$ em que $H$ é a pesca. Usamos $x=X/K_0$, $y=C_1Y/K_0$ e $t=A_1T$, donde $r=R_0/A_1$, $a=K_0/B_1$ e $d=D_1/A_1$.",
  en: "The model with units is $$X'=R_0X\\left(1-\\frac{X}{K_0}\\right)-\\frac{C_1A_1XY}{B_1+X},$$ $$Y'=\\frac{A_1XY}{B_1+X}-D_1Y-H,$$ where $H$ is the catch. We use $x=X/K_0$, $y=C_1Y/K_0$ and $t=A_1T$, so that $r=R_0/A_1$, $a=K_0/B_1$ and $d=D_1/A_1$.",
};

export const jacobian: Text = {
  pt: "As presas não variam sobre a parábola $y=n(x)=r(1-x)(1+ax)/a$. Com $W=ay/(1+ax)^2$ e uma pesca $h(y)$, a matriz jacobiana é $$J=\\begin{pmatrix}r(1-2x)-W&-P\\\\W&P-d-h'(y)\\end{pmatrix}.$$",
  en: "The prey stand still on the parabola $y=n(x)=r(1-x)(1+ax)/a$. With $W=ay/(1+ax)^2$ and a catch $h(y)$, the Jacobian is $$J=\\begin{pmatrix}r(1-2x)-W&-P\\\\W&P-d-h'(y)\\end{pmatrix}.$$",
};

export const provenance: Text = {
  pt: 'O modelo está no capítulo 3 da dissertação, de onde vêm os valores predefinidos de $r$, $a$ (lá $a_1$) e $d$ (lá $d_1$). Onde uma figura não diz de onde parte, partimos de $(1, 1)$. Os limiares, as bacias e o diagrama de bifurcação são calculados aqui.',
  en: 'The model is in chapter 3 of the dissertation, which gives the default values of $r$, $a$ (there $a_1$) and $d$ (there $d_1$). Where a figure does not say where it starts, we start from $(1, 1)$. The thresholds, the basins and the bifurcation diagram are computed here.',
};
