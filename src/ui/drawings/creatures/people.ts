import { type Creature, oval } from '../creature';

const PERSON = { width: 34, height: 52, habitat: 'town' } as const;

const LEGS = 'M11 30H23V49.5a2.5 2.5 0 0 1-5 0V37H16V49.5a2.5 2.5 0 0 1-5 0Z';

export const person: Creature = {
  ...PERSON,
  body: [
    oval(17, 8, 6),
    'M13 16H21Q26 16 27 21L29 32a2 2 0 0 1-4 1L23 23V32H11V23L9 33a2 2 0 0 1-4-1L7 21Q8 16 13 16Z',
    LEGS,
  ],
};

/** Still standing, with the first spots. */
export const exposedPerson: Creature = { ...person, patches: oval(15, 21, 2) + oval(19, 28, 2) };

/** Sitting wrapped in a spotted blanket, with a thermometer. */
export const sickPerson: Creature = {
  ...PERSON,
  body: [
    oval(17, 19, 6),
    'M15 26.5C7 27 3 38 2 49Q2 52 5 52H28Q31 52 31 49C29 37 25 26 15 26.5Z',
    oval(31, 17, 2.2),
  ],
  limbs: 'M22 21L30 17.5',
  patches: oval(11, 37, 2) + oval(21, 36, 2) + oval(16, 43, 2) + oval(8, 46, 2) + oval(25, 46, 2),
};

/** Arms in the air, and a tick on the chest. */
export const recoveredPerson: Creature = {
  ...PERSON,
  body: [
    oval(17, 8, 6),
    'M12 16H22L29 5a2.1 2.1 0 0 1 3.6 2L23 23V32H11V23L1.4 7A2.1 2.1 0 0 1 5 5Z',
    LEGS,
  ],
  lines: 'M13.5 24L16 27L20.5 20.5',
};
