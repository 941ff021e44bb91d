import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Activity, Prompt } from './activity';

export function gapIn(prompt: Prompt): Text | undefined {
  if (!prompt.text.trim()) return { pt: 'falta o enunciado.', en: 'it has no wording yet.' };
  switch (prompt.kind) {
    case 'predict':
    case 'choice': {
      const options = prompt.options.map((option) => option.trim());
      if (options.includes('')) return { pt: 'há uma opção vazia.', en: 'an option is empty.' };
      if (new Set(options).size < options.length)
        return { pt: 'há duas opções iguais.', en: 'two options are the same.' };
      return prompt.right < 0
        ? { pt: 'falta marcar a opção certa.', en: 'the right option is not marked.' }
        : undefined;
    }
    case 'number':
      return prompt.answer === undefined
        ? { pt: 'falta escolher a resposta.', en: 'its answer is not chosen.' }
        : undefined;
    case 'sketch':
      return prompt.curve
        ? undefined
        : { pt: 'falta escolher a curva.', en: 'its curve is not chosen.' };
    default:
      return undefined;
  }
}

export const questionName = (index: number): Text => ({
  pt: `Pergunta ${index + 1}`,
  en: `Question ${index + 1}`,
});

/** What a draft lacks before it can be set. */
export function gapsIn({ title, prompts }: Activity): Text[] {
  return [
    ...(title.trim() ? [] : [{ pt: 'Falta o título.', en: 'It needs a title.' }]),
    ...(prompts.length ? [] : [{ pt: 'Falta uma pergunta.', en: 'It needs a question.' }]),
    ...prompts.flatMap((prompt, i) => {
      const gap = gapIn(prompt);
      return gap ? [both`${questionName(i)}: ${gap}`] : [];
    }),
  ];
}
