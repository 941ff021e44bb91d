import { serve } from '../../lab/jobs/serve';
import { jobs } from './jobs';

serve(jobs);
