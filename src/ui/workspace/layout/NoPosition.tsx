import { MapPinOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { showTool } from './open-tool';
import { shellMessages } from './messages';

export function NoPosition(): ReactElement {
  const words = useText(shellMessages);
  return (
    <Empty icon={MapPinOff}>
      <p>{words.noPosition}</p>
      <Button onClick={() => showTool('data')}>{words.choosePosition}</Button>
    </Empty>
  );
}
