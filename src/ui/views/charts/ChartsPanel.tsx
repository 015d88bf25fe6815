import { ChartColumn, Plus } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { messageOf } from '../../../engine/errors';
import { tiledViews } from '../../../engine/recipe/layout';
import { Alert, Working } from '../../kit/Alert';
import { Empty } from '../../kit/layout';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { useDoc, useHasRows } from '../../workspace/state/doc';
import { isAbort, storedView } from '../../workspace/state/store';
import { AnyView } from '../frame/AnyView';
import { isChart } from '../frame/modules';
import { AddMenu } from './AddMenu';
import './charts.css';
import { addDefaults, isOfValues, wantsDefaults } from './specs';
import { chartMessages } from './messages';

function NoCharts(): ReactElement {
  const words = useText(chartMessages);
  const wanted = useDoc(({ sheet }) => wantsDefaults(sheet));
  const [loaded, description] = [useDoc((doc) => doc.loaded), useDoc((doc) => doc.description)];
  const [failure, setFailure] = useState<{ error: unknown }>();
  useEffect(() => {
    if (wanted && loaded) addDefaults().catch((error: unknown) => setFailure({ error }));
  }, [wanted, loaded, description]);
  if (failure && !isAbort(failure.error)) return <Alert message={messageOf(failure.error)} />;
  if (wanted && !failure) return <Working />;
  return (
    <Empty icon={ChartColumn}>
      <p>{words.empty}</p>
    </Empty>
  );
}

export default function ChartsPanel(): ReactElement {
  const words = useText(chartMessages);
  const hasRows = useHasRows();
  const hasAny = useDoc(({ sheet }) => sheet.views.some(isOfValues));
  const specs = useDoc(
    useShallow((doc) =>
      doc.sheet.views.filter(
        (view) =>
          isChart(view) &&
          !tiledViews(doc.sheet.layout).includes(view.id) &&
          (!doc.stored || storedView(doc, view.id)),
      ),
    ),
  );
  return (
    <div className="stack">
      {hasRows && (
        <div className="heading charts-heading">
          <p className="hint">{hasAny && words.howTo}</p>
          <Popover button={{ icon: Plus, children: words.add, 'data-testid': 'add-chart' }}>
            {(close) => <AddMenu close={close} />}
          </Popover>
        </div>
      )}
      {specs.map((view) => (
        <AnyView key={view.id} view={view} />
      ))}
      {!hasAny && hasRows && <NoCharts />}
    </div>
  );
}
