import type { Chapter } from '../chapter';

export const neighbours: Chapter = {
  id: 'neighbours',
  title: { pt: 'Vizinhos e habitats', en: 'Neighbours and habitats' },
  summary: {
    pt: 'Ninguém vive sozinho, nem em qualquer sítio. Rivais, parceiros, bosques e ilhas.',
    en: 'Nothing lives alone, or just anywhere. Rivals, partners, woods and islands.',
  },
  drawing: 'butterfly',
  entries: [
    // Two species that meet.

    // One species and its room, then many.
  ],
};
