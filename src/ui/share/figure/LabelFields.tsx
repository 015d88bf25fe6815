import { type ReactElement, useMemo } from 'react';
import { editableIn, type Labels, labelsSchema, NO_LABELS } from '../../../engine/figure/labels';
import type { Panel } from '../../../engine/views/shared/figure';
import { Button } from '../../kit/Button';
import { Checkbox, TextField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useSettings } from '../../workspace/state/settings';
import { useLook } from '../../workspace/state/use-params';
import { figureWords } from './messages';

/** Large, so that no label is left out for lack of room, and coarse, since only its words are read. */
const PROBE = {
  width: 1200,
  height: 900,
  fontPx: 10,
  theme: 'light',
  density: 0.1,
  isFigure: true,
} as const;

/** A field for each label of a view. What is typed goes into its look. */
export function LabelFields({
  panel,
  isOneOfSeveral,
}: {
  panel: Panel;
  isOneOfSeveral: boolean;
}): ReactElement {
  const words = useText(figureWords);
  const language = useSettings((settings) => settings.language);
  const { kind, view, data } = panel;
  const [labels, change] = useLook<Labels>(view.id, labelsSchema);
  const usual = useMemo(() => {
    const plain = { ...view, look: { ...view.look, ...NO_LABELS } };
    return editableIn(kind.scene(data, plain, { ...PROBE, language }).marks);
  }, [kind, view, data, language]);
  const usualTitle = kind.title(view, language, data);
  const names = new Map(Object.entries(labels.legendNames ?? {}));
  const rename = (entry: string, name: string): void => {
    const all = [...new Map(names).set(entry, name)].filter(([from, to]) => from !== to);
    change({ legendNames: all.length > 0 ? Object.fromEntries(all) : undefined });
  };
  return (
    <div className="stack figure-labels" role="group" aria-label={usualTitle}>
      {isOneOfSeveral && (
        <TextField
          label={words.panel}
          value={labels.title ?? usualTitle}
          onChange={(title) => change({ title: title.trim() || undefined })}
        />
      )}
      {(['xLabel', 'yLabel'] as const).map(
        (part) =>
          usual[part].length > 0 && (
            <TextField
              key={part}
              label={words[part]}
              value={labels[part] ?? usual[part][0]}
              onChange={(text) => change({ [part]: text === usual[part][0] ? undefined : text })}
            />
          ),
      )}
      {usual.legend.length > 0 && (
        <Checkbox
          label={words.legend}
          value={!labels.hideLegend}
          onChange={(isShown) => change({ hideLegend: !isShown || undefined })}
        />
      )}
      {!labels.hideLegend &&
        usual.legend.map((entry) => (
          <TextField
            key={entry}
            label={words.entry(entry)}
            value={names.get(entry) ?? entry}
            onChange={(name) => rename(entry, name)}
          />
        ))}
      {Object.keys(labels).length > 0 && (
        <Button onClick={() => change(NO_LABELS)}>{words.reset}</Button>
      )}
    </div>
  );
}
