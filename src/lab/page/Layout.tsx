import { Fragment, type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { resolve } from '../../models/fields';
import { useWords } from '../../ui/useWords';
import { useLab } from '../context';
import { Controls, fieldsAt, SeenContext } from '../controls/Control';
import { Follow } from '../Follow';
import { Part, Rule } from '../Part';
import { HeadlineSpot, Verdict } from '../Verdict';
import { Folded, Reference, Story } from './Article';
import './page.css';
// After the sheet that it overrides.
import './narrow.css';
import { Further, Stage } from './Stage';

/** Why the address, or a change made from a panel, was refused. */
export function Faults(): ReactNode {
  const { t } = useWords();
  const faults = useStore(useLab().store, (state) => state.faults);
  return faults.map((fault, i) => (
    <p key={i} role="alert" className="alert">
      {t(fault)}
    </p>
  ));
}

function MoreValues(): ReactNode {
  const { t } = useWords();
  const [wasOpened, setWasOpened] = useState(false);
  return (
    <details className="folded-controls" onToggle={() => setWasOpened(true)}>
      <summary>{t({ pt: 'Mais valores', en: 'More values' })}</summary>
      <Part>
        <SeenContext value={wasOpened}>
          <Controls place="folded" />
        </SeenContext>
      </Part>
    </details>
  );
}

/** Its children wait for the first screen to be drawn, and for its jobs to be under way. */
function AfterFirstScreen({ children }: { children: ReactNode }): ReactNode {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsDue(true), 20);
    return () => clearTimeout(timer);
  }, []);
  return isDue ? children : <div className="to-come" aria-busy="true" />;
}

interface LayoutProps {
  /** Goes above the equations. */
  children?: ReactNode;
  /** Goes under the controls. */
  below?: ReactNode;
}

/** A model's page below its title. */
export function Layout({ children, below }: LayoutProps): ReactNode {
  const { model, view, settings, store } = useLab();
  // A typed model changes as it is edited; results for other fields must not outlive it.
  const shape = [model.view, ...model.fields.map(({ name }) => name)].join();
  const [spot, setSpot] = useState<HTMLElement | null>(null);
  const { more, folded } = resolve(model.panels, settings);
  return (
    <>
      <div className="faults">
        <Faults />
      </div>
      <div className="bench">
        <div className="bench-top">
          <div className="side">
            <div className="side-content">
              {children}
              <Fragment key={shape}>
                <Part>
                  <Follow pace="words">
                    <Rule />
                  </Follow>
                </Part>
                <Part>
                  <Controls place="main" />
                </Part>
                <Part>
                  <Follow pace="words">
                    <HeadlineSpot value={spot}>
                      <Verdict />
                    </HeadlineSpot>
                  </Follow>
                </Part>
                {fieldsAt(model.fields, 'folded', settings).length > 0 && <MoreValues />}
              </Fragment>
              {below}
            </div>
          </div>
          <Stage key={shape} headlineRef={setSpot} />
        </div>
        <AfterFirstScreen>
          <Fragment key={shape}>
            <Story model={model} store={store} Guide={view.Guide} />
            <div>
              <Further panels={more} />
              {folded && (
                <div className="article">
                  <Folded title={{ pt: 'Mais gráficos', en: 'More plots' }}>
                    <Further panels={folded} />
                  </Folded>
                </div>
              )}
            </div>
            <Reference model={model} view={view} />
          </Fragment>
        </AfterFirstScreen>
      </div>
    </>
  );
}
