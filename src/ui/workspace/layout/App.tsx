import { type ComponentType, lazy, type ReactElement, useEffect, useState } from 'react';
import { Guard } from '../../kit/Alert';
import { Landing } from '../../sources/Landing';
import { useReceived } from '../../share/received';
import { attempt, useStore } from '../state/store';
import { FailureBanner } from './FailureBanner';
import { FileIntake } from '../../sources/FileIntake';
import { Header } from './Header';
import { ProgressBar } from './ProgressBar';
import './shell.css';

const ConsentDialog = lazy(() => import('../../share/ConsentDialog'));
const AskForData = lazy(() => import('../../share/AskForData'));

/** The workspace and the engine load after the first paint, well before a file can be dropped. */
function useWorkspace(): ComponentType | undefined {
  const [loaded, setLoaded] = useState<{ Workspace: ComponentType }>();
  useEffect(() => {
    void attempt(async () => {
      setLoaded(await import('./Workspace'));
      (await import('../../views/sky/map/warm-up')).warmUpDrawing();
      // Every table opens with these.
      await Promise.all([
        import('../../views/charts/ChartsPanel'),
        import('../../views/histogram/HistogramChart'),
        import('../../views/bars/BarChart'),
        import('../../views/rows/RowsPanel'),
      ]);
    });
  }, []);
  return loaded?.Workspace;
}

export function App(): ReactElement {
  const Workspace = useWorkspace();
  const currentId = useStore((state) => state.currentId);
  const { waiting, asking } = useReceived();
  return (
    <div className="app">
      {Workspace && currentId !== null ? (
        <Workspace key={currentId} />
      ) : (
        <>
          <Header />
          {waiting && (
            <Guard>
              <AskForData />
            </Guard>
          )}
          <Landing />
        </>
      )}
      <div className="toasts">
        <FailureBanner />
        <ProgressBar />
      </div>
      <FileIntake />
      {asking && (
        <Guard>
          <ConsentDialog key={asking.url} {...asking} />
        </Guard>
      )}
    </div>
  );
}
