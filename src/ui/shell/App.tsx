import { type ComponentType, type ReactElement, useEffect, useState } from 'react';
import { Landing } from '../landing/Landing';
import { attempt, useStore } from '../state/store';
import { FailureBanner } from './FailureBanner';
import { FileIntake } from './FileIntake';
import { Header } from './Header';
import { ProgressBar } from './ProgressBar';
import './shell.css';

/** The workspace and the engine load after the first paint, well before a file can be dropped. */
function useWorkspace(): ComponentType | undefined {
  const [loaded, setLoaded] = useState<{ Workspace: ComponentType }>();
  useEffect(() => void attempt(() => import('./Workspace').then(setLoaded)), []);
  return loaded?.Workspace;
}

export function App(): ReactElement {
  const Workspace = useWorkspace();
  const currentId = useStore((state) => state.currentId);
  return (
    <div className="app">
      {Workspace && currentId !== null ? (
        <Workspace key={currentId} />
      ) : (
        <>
          <Header />
          <Landing />
        </>
      )}
      <div className="toasts">
        <FailureBanner />
        <ProgressBar />
      </div>
      <FileIntake />
    </div>
  );
}
