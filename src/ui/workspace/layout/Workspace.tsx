import { type ReactElement, useEffect, useState } from 'react';
import { FilterBar } from '../filters/FilterBar';
import { Guard } from '../../kit/Alert';
// Loaded with the workspace, so that the first file need not wait for it.
import '../../share/receive';
import { ShareTable } from '../../share/ShareButton';
import { SkyStage } from '../../views/sky/SkyStage';
import { currentDoc, DocContext, useDoc } from '../state/doc';
import { changeDoc, tableName } from '../state/store';
import { PositionNote } from '../tables/PositionNote';
import { Drawer } from './Drawer';
import { Header } from './Header';
import { History } from './History';
import { NoPosition } from './NoPosition';
import { useOpenTool } from './open-tool';
import { Questions } from './Questions';
import { RowCount } from './RowCount';
import { SidePanel } from './SidePanel';
import './workspace.css';

function Centre(): ReactElement {
  const { Stage, needsPosition } = useOpenTool();
  const id = useDoc((doc) => doc.id);
  const placed = useDoc((doc) => doc.description.position !== null);
  const history = useDoc((doc) => doc.past);
  const Own = needsPosition && !placed ? undefined : Stage;
  const withoutSky = Own !== undefined || !placed;
  // Other analyses wait for the first map, so they must be let go when none is being made.
  useEffect(() => {
    if (withoutSky) changeDoc(id, () => ({ loaded: true }));
  }, [id, withoutSky]);
  return (
    <div className="stage" data-empty={!Own && !placed}>
      <Guard resetOn={history}>{Own ? <Own /> : placed ? <SkyStage /> : <NoPosition />}</Guard>
    </div>
  );
}

function Heading(): ReactElement {
  return <h1 className="visually-hidden">{useDoc(tableName)}</h1>;
}

/** Everything about the current table: the sky in the middle, and the panels around it. */
export function Workspace(): ReactElement {
  const [doc] = useState(currentDoc);
  return (
    <DocContext value={doc}>
      <Header>
        <History />
        <ShareTable />
      </Header>
      <main className="workspace">
        <Heading />
        <div className="centre">
          <div className="status-bar">
            <FilterBar />
            <RowCount />
          </div>
          <PositionNote />
          <Questions />
          <Centre />
        </div>
        <SidePanel />
        <Drawer />
      </main>
    </DocContext>
  );
}
