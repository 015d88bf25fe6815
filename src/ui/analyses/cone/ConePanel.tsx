import { Crosshair, X, ZoomIn } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { analysis as table } from '../../../engine/analyses/table';
import type { Step } from '../../../engine/recipe/steps';
import { Button } from '../../kit/Button';
import { Empty, Figures, Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { lookAt } from '../../views/sky/camera';
import { MAP_ID } from '../../../engine/recipe/layout';
import { useMapFrame } from '../../views/sky/use-map-frame';
import { select, useDoc } from '../../workspace/state/doc';
import { useSky } from '../../workspace/state/sky';
import { attempt } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { ConeForm, type ConeStep } from './ConeForm';
import { Nearest } from './Nearest';
import { coneMessages } from './messages';

/** The view that fits a cone is this many of its radii across. */
const VIEW_RADII = 3;

/** A typed cone and a dragged one are the same thing: the selection on the map. */
const isMapCone = (step: Step): step is ConeStep => step.kind === 'cone' && step.from === MAP_ID;
const selectOnMap = (...steps: Step[]): void => void attempt(() => select(MAP_ID, steps));

function Found({ cone }: { cone: ConeStep }): ReactElement {
  const words = useText(coneMessages);
  const state = useAnalysis(table, {});
  const { files = 0, skipped = 0 } = state.pruning ?? {};
  const pruned = [
    { label: words.read, value: formatCount(files - skipped) },
    { label: words.skipped, value: formatCount(skipped) },
  ];
  const zoom = (): void => lookAt(cone, VIEW_RADII * cone.radiusDeg);
  return (
    <Outcome state={state}>
      {(count) => (
        <>
          <Figures
            figures={[
              { label: words.found, value: formatCount(count) },
              ...(files > 1 ? pruned : []),
            ]}
          />
          <div className="row">
            <Button icon={ZoomIn} onClick={zoom}>
              {words.zoom}
            </Button>
            <Button icon={X} onClick={() => selectOnMap()}>
              {words.clear}
            </Button>
          </div>
          <Nearest cone={cone} count={count} />
        </>
      )}
    </Outcome>
  );
}

export default function ConePanel(): ReactElement {
  const words = useText(coneMessages);
  const frame = useMapFrame();
  const cone = useDoc((doc) => doc.sheet.steps.find(isMapCone));
  useEffect(() => {
    const { tool } = useSky.getState();
    useSky.setState({ tool: 'cone' });
    return () => useSky.setState({ tool });
  }, []);
  return (
    <Section
      title={words.name}
      actions={cone && <SaveMenu analysis={table} params={{}} label={words.save} large />}
    >
      <ConeForm cone={cone} frame={cone?.frame ?? frame} onSearch={selectOnMap} />
      {cone ? <Found cone={cone} /> : <Empty icon={Crosshair}>{words.start}</Empty>}
    </Section>
  );
}
