import { type ReactNode, useEffect, useState } from 'react';
import { useLab } from '../../lab/context';
import { Follow } from '../../lab/Follow';
import { LabProvider } from '../../lab/LabProvider';
import { activityLink, MAKE_ACTIVITY } from '../../lab/link';
import { Layout } from '../../lab/page/Layout';
import { Share } from '../../lab/page/Share';
import { Undo } from '../../lab/page/Undo';
import { OwnModelContext } from '../../lab/panel/exporting';
import { BelowZeroOffer } from '../../lab/Verdict';
import { currentAddress, hrefTo, useAddress } from '../../ui/address';
import { Toggle } from '../../ui/choices';
import { IconButton } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import { TitleRow } from '../TitleRow';
import { type Draft, readDraft } from './draft';
import { fitLink } from './fitLink';
import { FormulaEditor } from './FormulaEditor';
import { Ranges } from './Ranges';
import { isFittable } from './readModel';
import { Starters } from './Starters';
import { TypedContext } from './TypedRule';
import { useTypedLab } from './useTypedLab';
import { writeRule } from './writeEquations';

function ActivityLink({ query }: { query: () => Record<string, string> }): ReactNode {
  // Follows the sliders.
  useLab();
  return <a href={activityLink('custom', query())}>{useWords().t(MAKE_ACTIVITY)}</a>;
}

function Workbench({ opened }: { opened: Draft }): ReactNode {
  const { t, language } = useWords();
  const lab = useTypedLab(opened);
  const { text, reading, loaded, store, isSigned } = lab;
  const read = reading.system;
  const rule = writeRule(read);
  const own = {
    name: rule,
    values: {
      model_rule: rule,
      ...((read.kind === 'flow' || isSigned) && { model_signed: +isSigned }),
    },
  };
  const offer = (
    <button type="button" className="button offer" onClick={() => lab.setSigned(true)}>
      {t({ pt: 'Permitir valores negativos', en: 'Allow negative values' })}
    </button>
  );
  const below = (
    <>
      <Ranges onChange={lab.setRange} />
      {isFittable(read) && (
        <a href={fitLink(text, read, loaded.model)}>
          {t({ pt: 'Ajustar esta regra a dados', en: 'Fit this rule to data' })}
        </a>
      )}
      {!reading.problem && <ActivityLink query={() => lab.queryOf(true)} />}
    </>
  );
  return (
    <LabProvider loaded={loaded} store={store}>
      <Follow pace="rest">
        <TitleRow
          name={{ pt: 'O teu modelo', en: 'Your own model' }}
          question={{ pt: 'E se a regra fosse outra?', en: 'What if the rule were different?' }}
        >
          <Starters />
          <span className="player">
            <Undo />
            <IconButton
              icon="reset"
              label={{ pt: 'Repor os valores', en: 'Reset the values' }}
              onClick={() => store.getState().restart()}
            />
          </span>
          <Share href={() => hrefTo('/custom', { ...lab.queryOf(true), lang: language })} />
        </TitleRow>
        <OwnModelContext value={own}>
          <TypedContext value={read}>
            <BelowZeroOffer value={offer}>
              <Layout below={below}>
                <FormulaEditor text={text} reading={reading} onChange={lab.retype}>
                  <Toggle
                    label={{
                      pt: 'São populações: param no zero',
                      en: 'These are populations: stop at zero',
                    }}
                    isOn={!isSigned}
                    onChange={(isOn) => lab.setSigned(!isOn)}
                  />
                </FormulaEditor>
              </Layout>
            </BelowZeroOffer>
          </TypedContext>
        </OwnModelContext>
      </Follow>
    </LabProvider>
  );
}

export default function CustomPage(): ReactNode {
  const [visit, setVisit] = useState(() => ({
    count: 0,
    draft: readDraft(currentAddress().query),
  }));
  useEffect(
    () =>
      useAddress.subscribe(
        ({ path, query }) =>
          path === '/custom' &&
          setVisit(({ count }) => ({ count: count + 1, draft: readDraft(query) })),
      ),
    [],
  );
  return <Workbench key={visit.count} opened={visit.draft} />;
}
