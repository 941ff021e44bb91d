import { comparison } from '../../engine/driven/comparison';
import { fate } from '../../engine/driven/fate';
import { run } from '../../engine/driven/run';

export const jobs = { run, fate, comparison };
