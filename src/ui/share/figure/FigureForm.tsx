import type { ReactElement, ReactNode } from 'react';
import { FIGURE_SIZES } from '../../../engine/figure/paper';
import { creditOf } from '../../../engine/recipe/origins';
import { withLook } from '../../../engine/recipe/sheet';
import { figureOf, titleOf } from '../../../engine/views/shared/figure';
import { Checkbox, Segmented, Select, TextField } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { shellMessages } from '../../workspace/layout/messages';
import { editSheet } from '../../workspace/state/doc';
import { useSettings } from '../../workspace/state/settings';
import { useChoices } from './choices';
import { LabelFields } from './LabelFields';
import { figureWords } from './messages';
import { Preview } from './Preview';
import { SaveFigure } from './SaveFigure';
import { useFacts } from './use-facts';
import type { Gathered } from './WithPanels';

const WIDTHS_PX = [800, 1600, 2400, 3840, 6000];
const choose = useChoices.setState;

/** The preview of a figure of these views, and all that can be chosen about it. `children` come first. */
export function FigureForm({
  gathered,
  children,
}: {
  gathered: Gathered[];
  children: ReactNode;
}): ReactElement {
  const [words, shell] = [useText(figureWords), useText(shellMessages)];
  const language = useSettings((settings) => settings.language);
  const { credits, ...chosen } = useChoices();
  const { facts, ...counted } = useFacts();
  const panels = gathered.map(({ panel }) => panel);
  const usualCredit = creditOf(facts.sheet.origin, facts.name);
  const choices = { ...chosen, language, credit: credits.get(usualCredit) ?? usualCredit };
  const title = titleOf(panels, facts, language);
  const states = [...gathered, counted];
  const hasData = panels.every(({ data }) => data !== undefined);
  const current = states.every((one) => one.current);
  const { error, resume } = states.find((one) => one.error ?? one.resume) ?? {};
  const retitle = (typed: string): void => {
    const change = { title: typed.trim() || undefined };
    void editSheet((sheet) =>
      panels.length > 1 ? { ...sheet, ...change } : withLook(sheet, panels[0].view.id, change),
    );
  };
  return (
    <div className="figure-form" data-testid="figure" data-state={current ? 'ready' : 'working'}>
      <div className="figure-preview">
        <Outcome state={{ result: hasData || undefined, current, error, resume, notices: [] }}>
          {() => <Preview {...choices} panels={panels} facts={facts} label={words.preview} />}
        </Outcome>
      </div>
      <div className="stack figure-controls">
        {children}
        <Select
          label={words.size}
          value={chosen.size}
          choices={FIGURE_SIZES.map((value) => ({ value, label: words.sizes[value] }))}
          onChange={(size) => choose({ size })}
        />
        <TextField label={words.title} value={title} onChange={retitle} />
        <Segmented
          label={shell.theme}
          value={chosen.theme}
          choices={(['light', 'dark'] as const).map((value) => ({ value, label: shell[value] }))}
          onChange={(theme) => choose({ theme })}
        />
        <More title={words.labels}>
          {hasData &&
            panels.map((panel) => (
              <LabelFields key={panel.view.id} panel={panel} isOneOfSeveral={panels.length > 1} />
            ))}
          <p className="hint">{words.emptyHint}</p>
        </More>
        <More>
          <Checkbox
            label={words.hasTitle}
            value={chosen.hasTitle}
            onChange={(hasTitle) => choose({ hasTitle })}
          />
          <Checkbox
            label={words.hasCaption}
            value={chosen.hasCaption}
            onChange={(hasCaption) => choose({ hasCaption })}
          />
          <TextField
            label={words.credit}
            value={choices.credit}
            onChange={(text) => choose({ credits: new Map(credits).set(usualCredit, text) })}
          />
          <Select
            label={words.width}
            value={chosen.widthPx}
            choices={[
              { value: undefined, label: words.forPrint },
              ...WIDTHS_PX.map((value) => ({ value, label: words.wide(value) })),
            ]}
            onChange={(widthPx) => choose({ widthPx })}
          />
        </More>
      </div>
      <SaveFigure
        title={title}
        make={current ? () => figureOf(panels, facts, choices) : undefined}
      />
    </div>
  );
}
