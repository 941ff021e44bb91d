import type { ReactNode } from 'react';
import { HandInButton } from '../classroom/handin/HandInButton';
import { Lessons } from '../lessons/Lessons';
import type { PageProps } from './routes';

export default function LessonsPage({ id }: PageProps): ReactNode {
  return <Lessons id={id} HandIn={HandInButton} />;
}
