import type { Language } from '../../language/text';
import { writeCode } from './code';
import type { HandIn } from './handIn';

/** A part of a file's name that any system accepts. */
export const slugOf = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-').replace(/(.{40}).+/u, '$1');

export const fileNameOf = ({ name, lesson, title }: HandIn): string =>
  `${['hidra', slugOf(title || lesson), slugOf(name)].filter(Boolean).join('-')}.txt`;

const HOW = {
  pt: 'Trabalho feito na Hidra. Para o ver, largue este ficheiro na página «A turma» (#/class).',
  en: 'Work done in Hidra. To see it, drop this file on the page “The class” (#/class).',
};

/** The code, under a few lines for whoever opens the file by hand. */
export const writeFile = (handIn: HandIn, title: string, language: Language): string =>
  [`\ufeff${HOW[language]}`, title, handIn.name, '', writeCode(handIn), ''].join('\r\n');
