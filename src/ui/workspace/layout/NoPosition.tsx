import { MapPinOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { showTool } from './open-tool';
import { shellWords } from './words';

export function NoPosition(): ReactElement {
  const words = useText(shellWords);
  return (
    <Empty icon={MapPinOff}>
      <p>{words.noPosition}</p>
      <Button onClick={() => showTool('data')}>{words.choosePosition}</Button>
    </Empty>
  );
}
