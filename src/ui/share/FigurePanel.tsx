import { Map as MapIcon } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { create } from 'zustand';
import type { Theme } from '../../engine/figure/palette';
import { type Figure, figureSvg } from '../../engine/figure/sky-figure';
import { creditOf } from '../../engine/recipe/origins';
import { Segmented, Select, TextField } from '../kit/inputs';
import { Empty } from '../kit/layout';
import { useText } from '../kit/text';
import { shellMessages } from '../workspace/layout/messages';
import { useSky } from '../workspace/state/sky';
import { SaveButton } from './SaveButton';
import { useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { TitleField } from './TitleField';
import { figureMessages } from './messages';

const WIDTHS_PX = [800, 1600, 2400, 3840, 6000];
const PREVIEW_PX = 1000;

interface Choices {
  theme: Theme;
  widthPx: number;
  /** What the user wrote in place of each usual credit. A recipe is for other data too, so not there. */
  credits: ReadonlyMap<string, string>;
}

/** To begin with, the same as `skysift map -o sky.png`. */
const useChoices = create<Choices>(() => ({ theme: 'light', widthPx: 1600, credits: new Map() }));

async function pngOf(figure: Figure): Promise<Blob> {
  const { figurePng } = await import('../../engine/figure/png');
  return new Blob([(await figurePng(figure)) as BlobPart], { type: 'image/png' });
}

export function FigurePanel(): ReactElement {
  const [words, shell] = [useText(figureMessages), useText(shellMessages)];
  const [sheet, table] = [useDoc((doc) => doc.sheet), useDoc(tableName)];
  const shown = useSky((sky) => sky.shown);
  const { theme, widthPx, credits } = useChoices();
  const usualCredit = creditOf(sheet.origin, table);
  const [title, credit] = [sheet.title ?? table, credits.get(usualCredit) ?? usualCredit];
  const preview = useMemo(
    () => shown && figureSvg({ ...shown, title, credit, theme, widthPx: PREVIEW_PX }),
    [shown, title, credit, theme],
  );
  if (!shown || !preview) return <Empty icon={MapIcon}>{words.noMap}</Empty>;
  const figure = { ...shown, title, credit, theme, widthPx };
  return (
    <>
      <img
        className="share-preview"
        alt={words.preview}
        src={`data:image/svg+xml,${encodeURIComponent(preview)}`}
      />
      <div className="fields">
        <TitleField />
        <TextField
          label={words.credit}
          value={credit}
          onChange={(text) =>
            useChoices.setState({ credits: new Map(credits).set(usualCredit, text) })
          }
        />
      </div>
      <div className="row share-actions">
        <Segmented
          label={shell.theme}
          value={theme}
          choices={(['light', 'dark'] as const).map((value) => ({ value, label: shell[value] }))}
          onChange={(to) => useChoices.setState({ theme: to })}
        />
        <Select
          bare
          label={words.width}
          value={widthPx}
          choices={WIDTHS_PX.map((value) => ({ value, label: words.wide(value) }))}
          onChange={(to) => useChoices.setState({ widthPx: to })}
        />
        <div className="row">
          <SaveButton
            stem={title}
            ending=".svg"
            make={() => new Blob([figureSvg(figure)], { type: 'image/svg+xml' })}
          >
            SVG
          </SaveButton>
          <SaveButton look="primary" stem={title} ending=".png" make={() => pngOf(figure)}>
            PNG
          </SaveButton>
        </div>
      </div>
    </>
  );
}
