import { type Creature, oval } from '../creature';

export const rabbit: Creature = {
  width: 46,
  height: 46,
  habitat: 'meadow',
  body: [
    'M7 37C6 26 15 21 24 23L36 26Q38 33 35 41Q40 42 39 45H14Q8 44 7 37Z',
    'M26 22C26 15 33 13 38 16Q44 19 45 24Q43 29 35 29Q27 29 26 22Z',
    'M30 18C23 14 19 7 20 2C27 3 32 10 34 17Z',
    'M33 17C30 10 30 4 33 0C38 4 38 11 37 17Z',
    oval(5, 38, 4.5),
  ],
  patches: `${oval(4.6, 38, 3)}M30 15Q24 11 23 5Q28 8 30 15Z`,
  lines: 'M17 32C24 30 28 37 24 41H28',
  eyes: [[37, 21]],
};

/** It lies flat, with drooping ears and spots. */
export const sickRabbit: Creature = {
  width: 54,
  height: 46,
  habitat: 'meadow',
  body: [
    'M6 39C6 29 16 26 26 28L40 34L47 42Q51 42 51 45H11Q6 44 6 39Z',
    'M34 35C34 28 41 26 46 29Q52 32 53 37Q51 42 43 42Q35 42 34 35Z',
    'M42 31C36 24 28 22 21 24C24 17 39 17 45 29Z',
    'M42 29C43 21 49 18 53 21Q55 25 53 29Q50 24 47 30Z',
    oval(4, 39, 4),
  ],
  patches: oval(14, 35, 2.3) + oval(21, 40, 2.3) + oval(23, 32.5, 2.3) + oval(30, 38, 2.3),
  lines: 'M42 34Q44.5 36.5 47 34',
};

export const fox: Creature = {
  width: 76,
  height: 46,
  habitat: 'meadow',
  body: [
    'M24 24Q28 18 38 19L52 18L60 22Q60 29 56 33L57 43L60 45H53L50 34Q42 35 36 33L31 38L32 43L35 45H28L25 37Q22 30 24 24Z',
    'M51 21L53 12L53 2L60 8L63 8L67 2L68 13Q71 17 76 18Q73 24 64 24L57 28Z',
    'M27 21C19 14 6 17 0 33C10 37 22 33 26 26Z',
  ],
  patches:
    'M1.5 32Q3 27 6 24L7 28L11 27L10 31L13 33Q7 34.5 1.5 32ZM73 20Q68 23 63 23L57 30Q56 23 59 19Q66 21 73 20Z',
  eyes: [[64, 15]],
};

export const bird: Creature = {
  width: 56,
  height: 44,
  habitat: 'meadow',
  body: [
    'M48 9C46 2 37 0 32 6C29 10 28 15 22 18Q12 21 1 17L5 25L13 28C17 34 24 37 31 36C43 35 49 26 48 15L55 12Z',
  ],
  limbs: 'M28 35L27 42H31M35 35L36 42H40',
  patches: 'M46 17C46 27 40 33 31 34Q40 27 39 18Q42 15 46 17Z',
  lines: 'M33 18C34 26 26 30 17 26',
  eyes: [[41.5, 9.5]],
};

export const beetle: Creature = {
  width: 54,
  height: 42,
  habitat: 'meadow',
  body: [
    'M3 21C3 12 12 9 21 9Q33 9 33 21Q33 33 21 33C12 33 3 30 3 21Z',
    'M34 12Q42 13 42 21Q42 29 34 30Q36 21 34 12Z',
    oval(44, 21, 4, 4.5),
  ],
  limbs:
    'M46 18Q51 16 52 11M46 24Q51 26 52 31M37 14L39 7L44 4M37 28L39 35L44 38M27 11L26 5L21 2M27 31L26 37L21 40M16 11L12 6H6M16 31L12 36H6',
  patches: oval(13, 16, 2) + oval(13, 26, 2) + oval(24, 15, 2.5) + oval(24, 27, 2.5),
  lines: 'M4 21H32',
};

export const wasp: Creature = {
  width: 58,
  height: 42,
  habitat: 'meadow',
  body: [
    'M1 36Q5 33 7 28C10 19 21 17 27 23C27 32 16 37 1 36Z',
    oval(35, 23, 7.5, 6),
    oval(47, 22, 5, 5.5),
    'M35 19C24 17 13 9 14 2C23 1 33 9 35 19Z',
    'M36 18C31 12 29 5 32 1C38 3 39 11 36 18Z',
  ],
  limbs: 'M25 24H30M48 17Q50 10 56 9M32 28L28 34L29 40M36 28V34L38 40M39 27L43 32L47 38',
  patches: 'M32 16Q20 12 17 4Q27 5 32 16Z',
  lines: 'M12 23Q16 27 15 34M19 20Q23 25 21 31',
  eyes: [[48.5, 21]],
};
