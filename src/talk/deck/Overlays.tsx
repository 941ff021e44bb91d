import type { ComponentType, ReactNode } from 'react';
import { writeQuery } from '../../lab/query';
import { absolute, hrefTo } from '../../ui/address';
import { Dialog } from '../../ui/Dialog';
import { isReachable, QrCode } from '../../ui/QrCode';
import { useWords } from '../../ui/useWords';
import { Help } from './Help';
import { COMMANDS } from './keys';
import { Notes } from './Notes';
import { Overview } from './Overview';
import { usePartner } from './partner';
import { type Overlay, show, useTalk } from './talk';
import { useSlideModel } from './useSlideModel';

function Phones(): ReactNode {
  const { language } = useWords();
  const lab = useSlideModel();
  // Leaving out the defaults gives a coarser code, which scans from the back of the room.
  const query = { ...(lab && writeQuery(lab.model, lab.settings)), lang: language };
  const address = absolute(hrefTo(lab ? `/models/${lab.id}` : '/', query));
  return (
    <div className="talk-phones" data-address={address}>
      <QrCode address={address} />
    </div>
  );
}

const CONTENTS: Record<Overlay, ComponentType> = {
  overview: Overview,
  phones: Phones,
  notes: Notes,
  help: Help,
};

export function Overlays(): ReactNode {
  const { t } = useWords();
  const overlay = useTalk((talk) => talk.overlay);
  const isProjected = useTalk(({ mode }) => mode === 'slides');
  const hasPartner = usePartner(({ partner }) => !!partner);
  const isForTeacher = overlay === 'notes' || (overlay === 'phones' && !isReachable(location.href));
  // It opens in the presenter's window too, and only there if it is not for the class.
  if (!overlay || (isForTeacher && isProjected && hasPartner)) return null;
  const Content = CONTENTS[overlay];
  return (
    <Dialog key={overlay} title={t(COMMANDS[overlay].label)} onClose={() => show()}>
      <Content />
    </Dialog>
  );
}
