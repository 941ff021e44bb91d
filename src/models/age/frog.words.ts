import { say } from './declare';

/** In the order of life. */
export const STAGE_NAMES = {
  eggs: say('ovos', 'eggs'),
  tadpoles: say('girinos', 'tadpoles'),
  juveniles: say('juvenis', 'juveniles'),
  adults: say('adultos', 'adults'),
};

export const FROG_SOURCE = say(
  'Uma dissertação em português sobre modelos com idades e fases para a rã-comum (_Rana temporaria_). A cópia que consultámos não indica autor, título nem ano.',
  'A dissertation in Portuguese on age and stage models of the common frog (_Rana temporaria_). The copy we consulted gives no author, title or year.',
);
