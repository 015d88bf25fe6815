import { CircleDashed, Hand, Lasso, SquareDashed } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { analysis } from '../../../engine/analyses/map';
import { isCustom } from '../../../engine/sky/custom-frame';
import type { DisplayFrame } from '../../../engine/sky/frame-names';
import type { SkySpec } from '../../../engine/views/map/look';
import { mapMessages } from '../../../engine/views/map/messages';
import { Segmented } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useSize } from '../../kit/use-size';
import { useHasRows } from '../../workspace/state/doc';
import { useSettings } from '../../workspace/state/settings';
import { useParams } from '../../workspace/state/use-params';
import { ViewButtons } from '../frame/ViewButtons';
import { DisplayMenu } from './DisplayMenu';
import { FrameSwitch } from './FrameSwitch';
import type { Tool } from './map/selection';
import { MapFields } from './MapFields';
import { skyMessages } from './messages';

const TOOL_ICONS = { pan: Hand, cone: CircleDashed, box: SquareDashed, lasso: Lasso };
/** In a narrower toolbar the frames are a list, and the map's value and resolution move to the Display menu. */
const WIDE_REM = 46;

interface ToolbarProps {
  view: SkySpec;
  frame: DisplayFrame;
  /** Of the map that is shown. */
  order?: number;
  tool: Tool;
  onTool(tool: Tool): void;
  children: ReactNode;
}

export function SkyToolbar({
  view,
  frame,
  order,
  tool,
  onTool,
  children,
}: ToolbarProps): ReactElement {
  const { id } = view;
  const words = useText(skyMessages);
  const language = useSettings((settings) => settings.language);
  const [params, setParams] = useParams(id, analysis, {});
  const [hasRows, [ref, { width, remPx }]] = [useHasRows(), useSize()];
  const isNarrow = width > 0 && width < WIDE_REM * remPx;
  const saved = {
    ...params,
    frame: isCustom(frame) ? params.frame : frame,
    nside: params.nside ?? (order === undefined ? order : 2 ** order),
  };
  const tools = (['pan', 'cone', 'box', 'lasso'] as const).map((value) => ({
    value,
    label: words.tools[value],
    icon: TOOL_ICONS[value],
  }));
  const fields = hasRows && <MapFields {...{ params, setParams, order }} bare={!isNarrow} />;
  return (
    <div className="sky-toolbar" ref={ref}>
      <FrameSwitch id={id} frame={frame} isNarrow={isNarrow} />
      {!isNarrow && fields}
      <div className="sky-toolbar-end">
        {hasRows && <Segmented label={words.drag} value={tool} choices={tools} onChange={onTool} />}
        <DisplayMenu view={view}>{isNarrow && fields}</DisplayMenu>
        {children}
      </div>
      <div className="sky-toolbar-buttons">
        <ViewButtons
          id={id}
          title={view.look.title ?? mapMessages[language].title}
          saving={{ analysis, params: saved }}
        />
      </div>
    </div>
  );
}
