import { ChartScatter, Globe, type LucideIcon, Sparkles, Table } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { tiledViews } from '../../../engine/recipe/layout';
import { freshViewId, withView } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { useText } from '../../kit/text';
import { currentDoc, editSheet, useDoc } from '../../workspace/state/doc';
import { revealTile, withTile } from '../frame/with-tile';
import { AxisField } from '../plot/AxisField';
import { addPlot, type PlotValues } from '../plot/edits';
import { ROWS_ID, tileRows } from '../rows/tile';
import { absoluteMagnitude, guessDiagram, guessPlot } from './guess';
import { chartMessages } from './messages';
import { chartValue } from './specs';

function addSky(): void {
  const id = freshViewId(currentDoc().sheet, 'map');
  void editSheet((sheet) => withTile(withView(sheet, { id, kind: 'map', params: {} }), id));
  revealTile(id);
}

function PlotForm({ first, close }: { first: PlotValues; close(): void }): ReactElement {
  const words = useText(chartMessages);
  const [values, setValues] = useState(first);
  function submit(event: FormEvent): void {
    event.preventDefault();
    // A value that was just refused has left the one before it in its field.
    if (event.currentTarget.querySelector('[role=alert]')) return;
    close();
    addPlot(values);
  }
  return (
    <form className="stack" onSubmit={submit}>
      <div className="fields value-fields">
        {(['x', 'y'] as const).map((name) => (
          <AxisField
            key={name}
            name={name}
            value={values[name]}
            onChange={(value) => setValues({ ...values, [name]: value })}
          />
        ))}
      </div>
      <Button type="submit" look="primary" icon={ChartScatter} data-testid="add-plot">
        {words.scatter}
      </Button>
    </form>
  );
}

/** All the views that can be added to a table. */
export function AddMenu({ close }: { close(): void }): ReactElement {
  const words = useText(chartMessages);
  const { fields, position } = useDoc((doc) => doc.description);
  const hasRowsTile = useDoc(({ sheet }) => tiledViews(sheet.layout).includes(ROWS_ID));
  const [plot, diagram] = [guessPlot(fields, position), guessDiagram(fields)];
  const absolute = diagram && absoluteMagnitude(diagram.y, fields);
  const entry = (icon: LucideIcon, text: string, add: () => void): ReactElement => (
    <Button look="quiet" icon={icon} onClick={() => (close(), add())}>
      {text}
    </Button>
  );
  return (
    <div className="menu add-chart">
      {plot && <PlotForm first={plot} close={close} />}
      {diagram && entry(Sparkles, words.diagram, () => addPlot(diagram))}
      {absolute &&
        entry(Sparkles, words.absoluteDiagram, () =>
          addPlot({ x: diagram.x, y: absolute }, { y: { name: words.absoluteName, unit: 'mag' } }),
        )}
      {plot && <hr />}
      <ExpressionField
        label={words.histogramOf}
        kind="value"
        value=""
        placeholder={words.value}
        onChange={(value) => (close(), chartValue(value))}
      />
      <hr />
      {position && entry(Globe, words.anotherSky, addSky)}
      {!hasRowsTile && entry(Table, words.rows, () => (tileRows(), revealTile(ROWS_ID)))}
    </div>
  );
}
