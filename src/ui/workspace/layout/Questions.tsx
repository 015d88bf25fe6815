import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../../kit/Button';
import { Notices } from '../../kit/Notices';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useNotices } from '../state/use-notices';

/** Where the file is ambiguous, the question is put above the sky until answered or put aside. */
export function Questions(): ReactElement | null {
  const words = useText(common);
  const [aside, setAside] = useState<string[]>([]);
  const question = useNotices().find(
    ({ choices, isOnMap, message }) => choices && !isOnMap && !aside.includes(message),
  );
  if (!question) return null;
  return (
    <div className="questions" data-testid="question">
      <Notices notices={[question]} />
      <Button icon={X} label={words.close} onClick={() => setAside([...aside, question.message])} />
    </div>
  );
}
