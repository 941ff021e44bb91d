import { simplify } from '../language/simplify';
import { LANGUAGES, type Text } from '../language/text';
import type { Chapter, Entry } from '../models/chapter';

/** A chapter's entries in which every word sought is found, in either language. A family stays together, but for its members of another level. */
export function search(chapter: Chapter, sought: string, level?: Entry['level']): Entry[][] {
  const words = simplify(sought).split(' ');
  const families = new Map<string, Entry[]>();
  for (const entry of chapter.entries) {
    if (level && entry.level !== level) continue;
    const key = entry.family ? `family ${entry.family.id}` : entry.id;
    families.set(key, [...(families.get(key) ?? []), entry]);
  }
  function matches({ id, name, question, family }: Entry): boolean {
    const texts: Text[] = [
      chapter.title,
      name,
      question,
      ...(family ? [family.name, family.member] : []),
    ];
    const all = simplify(
      [id, ...texts.flatMap((text) => LANGUAGES.map((language) => text[language]))].join(' '),
    );
    return words.every((word) => all.includes(word));
  }
  return [...families.values()].filter((members) => members.some(matches));
}
