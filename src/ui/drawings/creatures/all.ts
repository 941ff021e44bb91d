import type { Species } from '../../../models/model';
import type { Creature } from '../creature';
import { fish } from './fish';
import { beetle, bird, fox, rabbit, sickRabbit, wasp } from './meadow';
import { exposedPerson, person, recoveredPerson, sickPerson } from './people';
import { frog, salmon, shark } from './water';

export const CREATURES: Readonly<Record<Species, Creature>> = {
  beetle,
  bird,
  exposedPerson,
  fish,
  fox,
  frog,
  person,
  rabbit,
  recoveredPerson,
  salmon,
  shark,
  sickPerson,
  sickRabbit,
  wasp,
};
