import { memo, type ReactNode, useCallback, useState } from 'react';
import { createPortal } from 'react-dom';
import { useLab } from '../../lab/context';
import { PostContext, type Showing } from '../../lab/kept/board';
import { Figure } from '../../lab/panel/Slot';
import type { Chart } from './charts';

interface UnseenProps {
  panel: string;
  post: (panel: string, showing: Showing) => void;
}

const Unseen = memo(function Unseen({ panel, post }: UnseenProps): ReactNode {
  const [nowhere] = useState(() => document.createElement('div'));
  const postOwn = useCallback((showing: Showing) => post(panel, showing), [panel, post]);
  return createPortal(
    <PostContext value={postOwn}>
      <Figure panel={panel} />
    </PostContext>,
    nowhere,
  );
});

/** What a panel would draw against time. */
export interface Probed {
  panel: string;
  charts: readonly Chart[];
  isBusy: boolean;
}

interface ProbeProps {
  panels: readonly string[];
  children: (probed: readonly Probed[]) => ReactNode;
}

function Listening({ panels, children }: ProbeProps): ReactNode {
  const [posted, setPosted] = useState<Readonly<Record<string, Showing | undefined>>>({});
  const post = useCallback(
    (panel: string, { lines, axes, ...rest }: Showing) =>
      setPosted((all) => {
        const had = all[panel];
        const charts = { lines: { ...had?.lines, ...lines }, axes: { ...had?.axes, ...axes } };
        return { ...all, [panel]: { ...had, ...rest, ...charts } };
      }),
    [],
  );
  const probed = panels.map((panel) => {
    const { lines = {}, axes = {}, jobs = [] } = posted[panel] ?? {};
    const charts = Object.entries(axes).map(([name, own]) => ({ ...own, lines: lines[name] }));
    return {
      panel,
      charts: charts.filter((chart) => chart.lines.length),
      isBusy: jobs.some((job) => job.isBusy),
    };
  });
  return (
    <>
      {panels.map((panel) => (
        <Unseen key={panel} panel={panel} post={post} />
      ))}
      {Object.keys(posted).length > 0 && children(probed)}
    </>
  );
}

/** Runs some of the lab's panels out of sight, as for a kept run, and hands on their lines. */
export function Probe(props: ProbeProps): ReactNode {
  // Another choice may give other charts.
  return <Listening key={JSON.stringify(useLab().settings.choices)} {...props} />;
}
