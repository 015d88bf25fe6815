import type { ReactElement } from 'react';
import { MAP_ID } from '../../../engine/recipe/layout';
import { kindOfFrame, nameOfCustom } from '../../../engine/sky/custom-frame';
import { type DisplayFrame, FRAMES } from '../../../engine/sky/frame-names';
import { skyLook } from '../../../engine/views/map/look';
import { Segmented, Select } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { editSheet } from '../../workspace/state/doc';
import { useLook } from '../../workspace/state/use-params';
import { withFrame } from './camera';

interface FrameSwitchProps {
  /** Of the sky. */
  id: string;
  frame: DisplayFrame;
  isNarrow: boolean;
}

/** A custom frame is among the choices once this sky or the main one has one. */
export function FrameSwitch({ id, frame, isNarrow }: FrameSwitchProps): ReactElement {
  const names = useText(common);
  const [[own], [main]] = [useLook(id, skyLook), useLook(MAP_ID, skyLook)];
  const custom = own.customFrame ?? main.customFrame;
  const frames = [...FRAMES, ...(custom ? [nameOfCustom(custom)] : [])];
  const props = {
    label: names.frame,
    value: frame,
    choices: frames.map((value) => ({ value, label: names[kindOfFrame(value)] })),
    onChange: (to: DisplayFrame) => void editSheet((sheet) => withFrame(sheet, id, to, frame)),
  };
  return isNarrow || custom ? <Select bare {...props} /> : <Segmented {...props} />;
}
