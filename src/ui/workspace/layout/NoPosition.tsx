import { MapPinOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { showTool } from './open-tool';
import { shellMessages } from './messages';

export function NoPosition(): ReactElement {
  const words = useText(shellMessages);
  const isExplained = useDoc((doc) => doc.description.positionNote !== undefined);
  return (
    <Empty icon={MapPinOff}>
      {!isExplained && <p>{words.noPosition}</p>}
      <Button onClick={() => showTool('data')}>{words.choosePosition}</Button>
    </Empty>
  );
}
